/** Resolves the names in ASN.1 modules, and lowers them to the model. Clause numbers are those of X.680 (2021). */
@NullMarked
package dev.aircodec.compiler.asn1;

import org.jspecify.annotations.NullMarked;
