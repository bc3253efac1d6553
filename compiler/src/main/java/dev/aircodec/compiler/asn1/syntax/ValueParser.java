package dev.aircodec.compiler.asn1.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses values, without knowing their types. */
final class ValueParser {
    private static final Set<String> KEYWORDS =
            Set.of("TRUE", "FALSE", "NULL", "PLUS-INFINITY", "MINUS-INFINITY", "NOT-A-NUMBER");

    private static final int MAX_TYPE_TOKENS = 500;

    private final Tokens tokens;

    ValueParser(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean atValue() {
        Token token = tokens.peek();
        return atTyped()
                || switch (token.kind()) {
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
        if (atTyped()) {
            return tokens.nested(this::typed);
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

    private ValueNode typed() {
        Token first = tokens.peek();
        TypeNode type = new TypeParser(tokens).type();
        tokens.expect(":");
        return new ValueNode.Typed(type, value(), tokens.from(first));
    }

    /** Looks past what may be a type for a colon. */
    private boolean atTyped() {
        if (!tokens.at(Token.Kind.UPPER)
                && (!tokens.at(Token.Kind.KEYWORD) || tokens.at("TRUE") || tokens.at("FALSE"))) {
            return false;
        }
        int depth = 0;
        for (int ahead = 1; ahead < MAX_TYPE_TOKENS && depth >= 0; ahead++) {
            Token token = tokens.peek(ahead);
            depth += token.is("{") || token.is("(") ? 1 : token.is("}") || token.is(")") ? -1 : 0;
            boolean ofType = token.kind() == Token.Kind.UPPER
                    || token.kind() == Token.Kind.KEYWORD
                    || token.is(".")
                    || token.is("}")
                    || token.is(")");
            if (depth == 0 && !ofType) {
                return token.is(":");
            }
        }
        return false;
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
