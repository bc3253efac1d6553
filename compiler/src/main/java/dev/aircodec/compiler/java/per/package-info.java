/** Generates the methods for unaligned PER. Clause numbers are those of X.691 (2021). */
@NullMarked
package dev.aircodec.compiler.java.per;

import org.jspecify.annotations.NullMarked;
