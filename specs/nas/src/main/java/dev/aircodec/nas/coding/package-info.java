/** The codings that the NAS and SMS tables bind. */
@NullMarked
package dev.aircodec.nas.coding;

import org.jspecify.annotations.NullMarked;
