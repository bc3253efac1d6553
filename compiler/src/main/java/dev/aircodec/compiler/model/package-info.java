/** What every notation is lowered to, and all that the emitters see. It is immutable. */
@NullMarked
package dev.aircodec.compiler.model;

import org.jspecify.annotations.NullMarked;
