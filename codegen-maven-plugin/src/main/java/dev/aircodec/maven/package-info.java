/** The Maven goals. All that they know of specs is in the compiler. */
@NullMarked
package dev.aircodec.maven;

import org.jspecify.annotations.NullMarked;
