/** What the generators of all encodings share: merging fixed-width fields, and keeping methods small. */
@NullMarked
package dev.aircodec.compiler.java.codec;

import org.jspecify.annotations.NullMarked;
