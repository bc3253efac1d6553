/** How generated code calls a coding. */
@NullMarked
package dev.aircodec.runtime.internal.coding;

import org.jspecify.annotations.NullMarked;
