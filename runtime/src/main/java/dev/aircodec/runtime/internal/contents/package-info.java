/** The contents octets and value checks that PER takes over from BER. */
@NullMarked
package dev.aircodec.runtime.internal.contents;

import org.jspecify.annotations.NullMarked;
