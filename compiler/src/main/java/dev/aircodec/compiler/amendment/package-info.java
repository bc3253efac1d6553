/** A user's or the built-in changes to definitions that cannot be edited: {@code amend} and {@code replace}. */
@NullMarked
package dev.aircodec.compiler.amendment;

import org.jspecify.annotations.NullMarked;
