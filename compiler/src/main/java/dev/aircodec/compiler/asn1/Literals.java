package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.TypeNode.Primitive;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Suggestions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values of the types that have no components. Each method gives nothing for a value of another type. */
final class Literals {
    /** X.660: the arcs that may be written by name alone, under the arcs before them. */
    private static final Map<String, List<String>> KNOWN_ARCS = Map.of(
            "[]", List.of("itu-t", "iso", "joint-iso-itu-t"),
            "[0]",
                    List.of(
                            "recommendation",
                            "question",
                            "administration",
                            "network-operator",
                            "identified-organization"),
            "[1]", List.of("standard", "registration-authority", "member-body", "identified-organization"),
            "[0, 0]", List.of(" a b c d e f g h i j k l m n o p q r s t u v w x y z".split(" ", -1)));

    private Literals() {}

    static Optional<Value> evaluate(ValueNode node, Scope scope, Resolved type) {
        if (type.node() instanceof TypeNode.TextNode) {
            return text(node, scope, type).map(Value.Characters::new);
        }
        if (type.is(Primitive.REAL)) {
            return real(node, scope).map(Value.Real::new);
        }
        if (node instanceof ValueNode.Braced braced) {
            if (type.node() instanceof TypeNode.BitStringNode bits) {
                return Optional.of(namedBits(braced, NamedValues.bits(bits, type.scope())));
            }
            boolean oid = type.is(Primitive.OBJECT_IDENTIFIER) || type.is(Primitive.RELATIVE_OID);
            return oid && braced.groups().size() == 1 ? Optional.of(arcs(braced, scope, type)) : Optional.empty();
        }
        return node instanceof ValueNode.Literal literal ? plain(literal, type) : Optional.empty();
    }

    private static Optional<Value> plain(ValueNode.Literal literal, Resolved type) {
        Token token = literal.token();
        if (token.kind() == Token.Kind.NUMBER && type.node() instanceof TypeNode.IntegerNode) {
            return Optional.of(new Value.Whole(new BigInteger((literal.negative() ? "-" : "") + token.text())));
        }
        if (token.kind() == Token.Kind.BINARY || token.kind() == Token.Kind.HEX) {
            String digits = token.kind() == Token.Kind.BINARY
                    ? token.text()
                    : new BigInteger("1" + token.text(), 16).toString(2).substring(1);
            if (type.is(Primitive.OCTET_STRING)) {
                return Optional.of(new Value.Bits(digits + "0".repeat(-digits.length() & 7)));
            }
            return type.node() instanceof TypeNode.BitStringNode
                    ? Optional.of(new Value.Bits(digits))
                    : Optional.empty();
        }
        boolean fits = type.is(Primitive.BOOLEAN)
                ? token.is("TRUE") || token.is("FALSE")
                : type.is(Primitive.NULL) && token.is("NULL");
        return fits ? Optional.of(Value.Whole.of(token.is("TRUE") ? 1 : 0)) : Optional.empty();
    }

    private static Value namedBits(ValueNode.Braced node, Map<String, BigInteger> names) {
        BitSet bits = new BitSet();
        for (ValueNode item : node.groups().stream().flatMap(List::stream).toList()) {
            String name = item.location().text();
            BigInteger bit = names.get(name);
            if (bit == null) {
                throw new SpecError(
                        item.location(),
                        "the type has no bit '" + name + "'" + Suggestions.didYouMean(name, names.keySet()));
            }
            bits.set(bit.intValue());
        }
        return new Value.Bits(IntStream.range(0, bits.length())
                .mapToObj(bit -> bits.get(bit) ? "1" : "0")
                .collect(Collectors.joining()));
    }

    /** 41.8: a string, a list of strings, or a character by its place in a table. */
    private static Optional<String> text(ValueNode node, Scope scope, Resolved type) {
        if (node instanceof ValueNode.Literal literal) {
            return Optional.of(literal.token().text())
                    .filter(text -> literal.token().kind() == Token.Kind.STRING);
        }
        if (!(node instanceof ValueNode.Braced braced)) {
            return Optional.empty();
        }
        List<ValueNode> parts = braced.groups().stream().flatMap(List::stream).toList();
        if (parts.stream()
                .noneMatch(part -> part instanceof ValueNode.Literal literal
                        && literal.token().kind() == Token.Kind.NUMBER)) {
            return Optional.of(parts.stream()
                    .map(part -> ((Value.Characters) Values.unchecked(part, scope, type)).value())
                    .collect(Collectors.joining()));
        }
        int shift = parts.size() == 2 ? 4 : 8;
        BigInteger code = parts.stream()
                .map(part -> Values.integer(part, scope))
                .reduce(BigInteger.ZERO, (high, low) -> high.shiftLeft(shift).add(low));
        boolean valid = (parts.size() == 2 || parts.size() == 4)
                && TextKind.UTF8.alphabet().contains(code);
        return valid ? Optional.of(Character.toString(code.intValue())) : Optional.empty();
    }

    private static Optional<Double> real(ValueNode node, Scope scope) {
        if (node instanceof ValueNode.Literal literal) {
            Token token = literal.token();
            if (token.kind() == Token.Kind.NUMBER || token.kind() == Token.Kind.REAL) {
                return Optional.of(Double.parseDouble((literal.negative() ? "-" : "") + token.text()));
            }
            return Optional.ofNullable(Map.of(
                            "PLUS-INFINITY", Double.POSITIVE_INFINITY,
                            "MINUS-INFINITY", Double.NEGATIVE_INFINITY,
                            "NOT-A-NUMBER", Double.NaN)
                    .get(token.location().text()));
        }
        if (!(node instanceof ValueNode.Braced braced) || braced.groups().size() != 3) {
            return Optional.empty();
        }
        List<BigInteger> parts = braced.groups().stream()
                .map(group -> Values.integer(group.get(group.size() - 1), scope))
                .toList();
        if (parts.get(1).equals(BigInteger.TWO) && parts.get(2).bitLength() < Integer.SIZE) {
            return Optional.of(
                    Math.scalb(parts.get(0).doubleValue(), parts.get(2).intValue()));
        }
        return Optional.of(Double.parseDouble(parts.get(0) + "e" + parts.get(2)))
                .filter(value -> parts.get(1).equals(BigInteger.TEN));
    }

    private static Value arcs(ValueNode.Braced node, Scope scope, Resolved type) {
        List<BigInteger> arcs = new ArrayList<>();
        for (ValueNode part : node.groups().get(0)) {
            int known = KNOWN_ARCS
                    .getOrDefault(arcs.toString(), List.of())
                    .indexOf(part.location().text().replace("ccitt", "itu-t"));
            Optional<Resolved> referenced =
                    part instanceof ValueNode.Name name && (known < 0 || scope.sees(name.name()))
                            ? Values.lookUp(name, scope).map(value -> Resolved.of(value.type()))
                            : Optional.empty();
            if (referenced.isPresent() && Values.unchecked(part, scope, referenced.get()) instanceof Value.Arcs more) {
                arcs.addAll(more.arcs());
            } else if (referenced.isEmpty() && known >= 0) {
                arcs.add(BigInteger.valueOf(known));
            } else {
                arcs.add(Values.integer(part instanceof ValueNode.NameAndNumber both ? both.number() : part, scope));
            }
        }
        if (arcs.stream().anyMatch(arc -> arc.signum() < 0)) {
            throw Values.mismatch(node, type);
        }
        return new Value.Arcs(List.copyOf(arcs));
    }
}
