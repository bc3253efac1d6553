/** Spec files, places in them, and the errors that point there. */
@NullMarked
package dev.aircodec.compiler.source;

import org.jspecify.annotations.NullMarked;
