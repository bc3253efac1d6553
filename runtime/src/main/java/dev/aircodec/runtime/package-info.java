/** Codecs, and the reusable values that generated messages are made of. */
@NullMarked
package dev.aircodec.runtime;

import org.jspecify.annotations.NullMarked;
