/** Reads IE tables (.ie files) into the model. {@code docs/gsm.md} describes the notation. */
@NullMarked
package dev.aircodec.compiler.table;

import org.jspecify.annotations.NullMarked;
