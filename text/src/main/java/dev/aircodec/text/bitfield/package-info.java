/** The bit-field notation of GSM test scripts. */
@NullMarked
package dev.aircodec.text.bitfield;

import org.jspecify.annotations.NullMarked;
