/** Codings that a standard gives in prose: the interface that a spec file binds, and those that are built in. */
@NullMarked
package dev.aircodec.runtime.coding;

import org.jspecify.annotations.NullMarked;
