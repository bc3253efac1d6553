/** Compiles specs to Java source. This package is the compiler's API; those under it are its pipeline, and are not. */
@NullMarked
package dev.aircodec.compiler;

import org.jspecify.annotations.NullMarked;
