/** The packed encoding rules of ITU-T X.691, in both variants. */
@NullMarked
package dev.aircodec.runtime.internal.per;

import org.jspecify.annotations.NullMarked;
