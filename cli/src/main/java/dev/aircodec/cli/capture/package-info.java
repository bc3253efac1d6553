/** Reads and writes captures of GSMTAP. No maintained pure-Java library reads pcapng as a stream. */
@NullMarked
package dev.aircodec.cli.capture;

import org.jspecify.annotations.NullMarked;
