/** Reads CSN.1 (TS 24.007 annex B) into the model. {@code docs/gsm.md} lists the constructs that it takes. */
@NullMarked
package dev.aircodec.compiler.csn1;

import org.jspecify.annotations.NullMarked;
