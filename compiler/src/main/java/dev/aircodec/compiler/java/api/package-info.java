/** Generates what does not depend on the encoding: fields, accessors, slots and descriptors. */
@NullMarked
package dev.aircodec.compiler.java.api;

import org.jspecify.annotations.NullMarked;
