/** What this project's own tests share. */
@NullMarked
package dev.aircodec.testsupport;

import org.jspecify.annotations.NullMarked;
