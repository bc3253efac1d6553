/** Fetches a standard from 3GPP's archive by its number. */
@NullMarked
package dev.aircodec.compiler.archive;

import org.jspecify.annotations.NullMarked;
