/** Generates the methods for CSN.1 and IE tables, from the model's layouts. */
@NullMarked
package dev.aircodec.compiler.java.gsm;

import org.jspecify.annotations.NullMarked;
