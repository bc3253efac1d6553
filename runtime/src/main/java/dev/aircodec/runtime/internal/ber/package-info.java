/** The basic encoding rules of ITU-T X.690. */
@NullMarked
package dev.aircodec.runtime.internal.ber;

import org.jspecify.annotations.NullMarked;
