/** Bit streams and encoding rules for generated code. Nothing here is API: it changes with the generator. */
@NullMarked
package dev.aircodec.runtime.internal;

import org.jspecify.annotations.NullMarked;
