/** ASN.1 value notation for messages of every notation, and the templates that add wildcards to it. */
@NullMarked
package dev.aircodec.text.notation;

import org.jspecify.annotations.NullMarked;
