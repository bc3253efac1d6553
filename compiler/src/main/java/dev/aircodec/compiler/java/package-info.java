/** Turns the model into Java files: {@code plan} names the classes, {@code api} and the codec packages fill them. */
@NullMarked
package dev.aircodec.compiler.java;

import org.jspecify.annotations.NullMarked;
