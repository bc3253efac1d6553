/** Finds the ASN.1 and CSN.1 in a standard as 3GPP publishes it. */
@NullMarked
package dev.aircodec.compiler.document;

import org.jspecify.annotations.NullMarked;
