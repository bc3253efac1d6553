/** ASN.1 text to syntax trees. Clause numbers are those of X.680 (2021). */
@NullMarked
package dev.aircodec.compiler.asn1.syntax;

import org.jspecify.annotations.NullMarked;
