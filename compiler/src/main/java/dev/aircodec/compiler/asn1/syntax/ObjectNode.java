package dev.aircodec.compiler.asn1.syntax;

import java.util.List;

/** An information object or a set of them, as it is written (X.681 11, 12 and 15). */
public sealed interface ObjectNode {
    /** An object in braces, which only its class can parse. */
    record Defined(Argument settings) implements ObjectNode {}

    /** The name of an object or a set, and the fields to be taken from it. */
    record Named(TypeNode.Named name, List<Token> fields) implements ObjectNode {}

    /** All the objects of some sets. */
    record Union(List<ObjectNode> parts) implements ObjectNode {}

    /** The objects of one set that are in another, or for EXCEPT, are not. */
    record Filtered(ObjectNode base, ObjectNode other, boolean kept) implements ObjectNode {}
}
