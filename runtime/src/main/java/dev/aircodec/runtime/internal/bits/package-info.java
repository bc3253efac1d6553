/** Streams of bits, the storage of strings, and faults: what every encoding is built on. */
@NullMarked
package dev.aircodec.runtime.internal.bits;

import org.jspecify.annotations.NullMarked;
