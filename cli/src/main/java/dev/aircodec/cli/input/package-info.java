/** Reads lines of text, and hex in the forms that people have it in. */
@NullMarked
package dev.aircodec.cli.input;

import org.jspecify.annotations.NullMarked;
