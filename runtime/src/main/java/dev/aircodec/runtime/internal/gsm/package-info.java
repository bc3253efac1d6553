/** The encoding of 3GPP TS 24.007: CSN.1 and the IEs of layer 3. */
@NullMarked
package dev.aircodec.runtime.internal.gsm;

import org.jspecify.annotations.NullMarked;
