package dev.aircodec.compiler.asn1.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses values, without knowing their types. */
final class ValueParser {
    private static final Set<String> KEYWORDS =
            Set.of("TRUE", "FALSE", "NULL", "PLUS-INFINITY", "MINUS-INFINITY", "NOT-A-NUMBER");

    private final Tokens tokens;

    ValueParser(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean atValue() {
        Token token = tokens.peek();
        return switch (token.kind()) {
            case LOWER, NUMBER, REAL, BINARY, HEX, STRING -> true;
            case UPPER -> tokens.peek(1).is(".") && tokens.peek(2).kind() == Token.Kind.LOWER;
            case KEYWORD -> KEYWORDS.contains(token.text());
            default -> token.is("{") || token.is("-");
        };
    }

    ValueNode value() {
        if (!atValue()) {
            throw tokens.expected("a value");
        }
        Token first = tokens.next();
        if (first.is("{")) {
            List<List<ValueNode>> groups =
                    tokens.accept("}") ? List.of() : tokens.nested(() -> tokens.commaSeparated("}", this::group));
            return new ValueNode.Braced(groups, tokens.from(first));
        }
        if (first.is("-")) {
            Token number = tokens.at(Token.Kind.REAL) ? tokens.next() : tokens.expect(Token.Kind.NUMBER, "a number");
            return new ValueNode.Literal(number, true, tokens.from(first));
        }
        if (first.kind() == Token.Kind.UPPER) {
            tokens.expect(".");
            return new ValueNode.Name(Optional.of(first), tokens.next(), tokens.from(first));
        }
        if (first.kind() != Token.Kind.LOWER) {
            return new ValueNode.Literal(first, false, first.location());
        }
        if (tokens.at(".", "&")) {
            return new ValueNode.FromObject(
                    new TypeNode.Named(Optional.empty(), first, List.of(), first.location()),
                    ObjectParser.fieldNames(tokens),
                    tokens.from(first));
        }
        return tokens.accept(":")
                ? new ValueNode.Chosen(first, tokens.nested(this::value), tokens.from(first))
                : new ValueNode.Name(Optional.empty(), first, first.location());
    }

    private List<ValueNode> group() {
        List<ValueNode> group = new ArrayList<>();
        do {
            if (tokens.at(Token.Kind.LOWER) && tokens.peek(1).is("(")) {
                Token name = tokens.next();
                tokens.expect("(");
                ValueNode number = value();
                tokens.expect(")");
                group.add(new ValueNode.NameAndNumber(name, number, tokens.from(name)));
            } else {
                group.add(value());
            }
        } while (atValue());
        return group;
    }
}
