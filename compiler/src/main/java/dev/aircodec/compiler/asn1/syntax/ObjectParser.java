package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Parses information object classes, objects and sets (X.681). */
final class ObjectParser {
    private static final int MAX_LEADING_WORDS = 16;

    private final Tokens tokens;
    private final TypeParser types;

    ObjectParser(Tokens tokens) {
        this.tokens = tokens;
        this.types = new TypeParser(tokens);
    }

    ClassNode objectClass() {
        tokens.expect("CLASS", "{");
        List<ClassNode.FieldSpec> fields = tokens.commaSeparated("}", this::fieldSpec);
        if (!tokens.accept("WITH", "SYNTAX")) {
            return new ClassNode(fields, Optional.empty());
        }
        List<Token> syntax = tokens.captured(tokens::skipBraces).tokens();
        return new ClassNode(fields, Optional.of(syntax.subList(1, syntax.size() - 1)));
    }

    /** Returns an object's settings by the names of their fields. */
    Map<String, Argument> settings(ClassNode objectClass) {
        Token open = tokens.peek();
        Map<String, Argument> settings = new HashMap<>();
        tokens.expect("{");
        if (objectClass.syntax().isPresent()) {
            follow(new Tokens(objectClass.syntax().get()), objectClass, settings);
            tokens.expect("}");
        } else if (!tokens.accept("}")) {
            tokens.commaSeparated("}", () -> setting(objectClass.field(fieldName(tokens)), settings));
        }
        for (ClassNode.FieldSpec field : objectClass.fields()) {
            if (!field.optional() && !settings.containsKey(field.name().text())) {
                throw new SpecError(
                        tokens.from(open), "this object lacks '&" + field.name().text() + "'");
            }
        }
        return settings;
    }

    ObjectNode set() {
        tokens.expect("{");
        return new ObjectNode.Union(
                tokens.accept("}")
                        ? List.of()
                        : tokens.commaSeparated(
                                "}", () -> tokens.accept("...") ? new ObjectNode.Union(List.of()) : union()));
    }

    ObjectNode object() {
        if (tokens.at("{")) {
            return new ObjectNode.Defined(tokens.captured(tokens::skipBraces));
        }
        if (!tokens.peek().isName()) {
            throw tokens.expected("an object or a set of objects");
        }
        return new ObjectNode.Named(types.reference(), fieldNames(tokens));
    }

    /** Parses {@code .&a.&b}, if that comes next. */
    static List<Token> fieldNames(Tokens tokens) {
        List<Token> names = new ArrayList<>();
        while (tokens.at(".", "&") && tokens.accept(".")) {
            names.add(fieldName(tokens));
        }
        return names;
    }

    private static Token fieldName(Tokens tokens) {
        tokens.expect("&");
        return tokens.peek().isName() || tokens.at(Token.Kind.KEYWORD)
                ? tokens.next()
                : tokens.expect(Token.Kind.LOWER, "a field's name");
    }

    private ObjectNode union() {
        List<ObjectNode> parts = new ArrayList<>();
        do {
            ObjectNode part = element();
            while (tokens.at("^") || tokens.at("INTERSECTION") || tokens.at("EXCEPT")) {
                boolean kept = !tokens.next().is("EXCEPT");
                part = new ObjectNode.Filtered(part, element(), kept);
            }
            parts.add(part);
        } while (tokens.accept("|") || tokens.accept("UNION"));
        return new ObjectNode.Union(parts);
    }

    private ObjectNode element() {
        if (!tokens.accept("(")) {
            return object();
        }
        ObjectNode inner = tokens.nested(this::union);
        tokens.expect(")");
        return inner;
    }

    private ClassNode.FieldSpec fieldSpec() {
        Token name = fieldName(tokens);
        boolean bare = tokens.at(",") || tokens.at("}") || tokens.at("OPTIONAL") || tokens.at("DEFAULT");
        Optional<TypeNode> governor = bare || tokens.at("&") ? Optional.empty() : Optional.of(types.type());
        if (governor.isEmpty() && !bare) {
            fieldName(tokens);
            fieldNames(tokens);
        }
        tokens.accept("UNIQUE");
        Optional<Argument> fallback = tokens.accept("DEFAULT") ? Optional.of(setting(bare)) : Optional.empty();
        return new ClassNode.FieldSpec(
                name, governor, bare, fallback.isPresent() || tokens.accept("OPTIONAL"), fallback);
    }

    /** 10.10: an optional group is there if the words that it starts with are. */
    private void follow(Tokens syntax, ClassNode objectClass, Map<String, Argument> settings) {
        while (!syntax.atEnd() && !syntax.accept("]")) {
            if (syntax.accept("[")) {
                if (syntax.at("&") || syntax.at("[") ? !tokens.at("}") : startsWithWordsOf(syntax)) {
                    syntax.nested(() -> {
                        follow(syntax, objectClass, settings);
                        return true;
                    });
                } else {
                    syntax.commaSeparated("]", syntax::skipItem);
                }
            } else if (syntax.at("&")) {
                setting(objectClass.field(fieldName(syntax)), settings);
            } else if (isWord(syntax.peek(), 0)) {
                syntax.next();
                tokens.next();
            } else {
                throw tokens.expected("'" + syntax.peek().text() + "'");
            }
        }
    }

    private boolean startsWithWordsOf(Tokens syntax) {
        return IntStream.iterate(0, i -> i + 1)
                .takeWhile(i -> syntax.peek(i).kind() != Token.Kind.SYMBOL || (i == 0 && !syntax.at("]")))
                .limit(MAX_LEADING_WORDS)
                .allMatch(i -> isWord(syntax.peek(i), i));
    }

    private boolean isWord(Token word, int ahead) {
        return tokens.peek(ahead).kind() == word.kind()
                && tokens.peek(ahead).text().equals(word.text());
    }

    private Argument setting(ClassNode.FieldSpec field, Map<String, Argument> settings) {
        Argument setting = setting(field.isType());
        if (settings.put(field.name().text(), setting) != null) {
            throw new SpecError(setting.location(), "'&" + field.name().text() + "' is set twice");
        }
        return setting;
    }

    private Argument setting(boolean isType) {
        return tokens.captured(() -> {
            if (isType) {
                types.type();
            } else if (tokens.at("{")) {
                tokens.skipBraces();
            } else if (new ValueParser(tokens).atValue() || !tokens.at(Token.Kind.UPPER)) {
                new ValueParser(tokens).value();
            } else {
                object();
            }
        });
    }
}
