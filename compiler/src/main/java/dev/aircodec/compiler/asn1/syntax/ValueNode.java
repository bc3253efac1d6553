package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.Location;
import java.util.List;
import java.util.Optional;

/** A value as it is written. Only its type says what it means, so the shapes here are loose. */
public sealed interface ValueNode {
    Location location();

    /** A number, string or keyword. */
    record Literal(Token token, boolean negative, Location location) implements ValueNode {}

    /** A value reference, or an identifier that the type defines. */
    record Name(Optional<Token> module, Token name, Location location) implements ValueNode {}

    /** {@code object.&field}. */
    record FromObject(TypeNode.Named base, List<Token> fields, Location location) implements ValueNode {}

    /** {@code iso(1)} in an object identifier. */
    record NameAndNumber(Token name, ValueNode number, Location location) implements ValueNode {}

    /** {@code alternative : value}. */
    record Chosen(Token alternative, ValueNode value, Location location) implements ValueNode {}

    /** {@code Type : value}, the value of an open type (X.681 14.6). */
    record Typed(TypeNode type, ValueNode value, Location location) implements ValueNode {}

    /** Braces around groups with commas between them; a group is values with nothing between them. */
    record Braced(List<List<ValueNode>> groups, Location location) implements ValueNode {}
}
