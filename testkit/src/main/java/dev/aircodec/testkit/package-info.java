/** Random messages of any generated type, and the properties that generated tests inherit. */
@NullMarked
package dev.aircodec.testkit;

import org.jspecify.annotations.NullMarked;
