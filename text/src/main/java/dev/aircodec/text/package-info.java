/** Messages as text. All of it works from descriptors, and so for any generated class. */
@NullMarked
package dev.aircodec.text;

import org.jspecify.annotations.NullMarked;
