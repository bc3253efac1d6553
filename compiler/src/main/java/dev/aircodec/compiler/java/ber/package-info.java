/** Generates the methods of the basic encoding rules. Clause numbers are those of X.690. */
@NullMarked
package dev.aircodec.compiler.java.ber;

import org.jspecify.annotations.NullMarked;
