/** Decides which classes there are, what they are called, and how they hold their values. */
@NullMarked
package dev.aircodec.compiler.java.plan;

import org.jspecify.annotations.NullMarked;
