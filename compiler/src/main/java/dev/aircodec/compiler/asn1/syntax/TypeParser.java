package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.asn1.syntax.TypeNode.Primitive;
import dev.aircodec.compiler.asn1.syntax.TypeNode.Structure;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses types (clauses 17 to 48). */
final class TypeParser {
    private final Tokens tokens;
    private final ValueParser values;

    TypeParser(Tokens tokens) {
        this.tokens = tokens;
        this.values = new ValueParser(tokens);
    }

    ConstraintParser constraints() {
        return new ConstraintParser(tokens, this, values);
    }

    TypeNode type() {
        return tokens.nested(() -> {
            TypeNode type = unconstrained();
            while (tokens.at("(")) {
                Token open = tokens.peek();
                type = new TypeNode.Constrained(type, constraints().constraint(), tokens.from(open));
            }
            return type;
        });
    }

    private TypeNode unconstrained() {
        Token first = tokens.peek();
        if (first.kind() == Token.Kind.UPPER
                || (first.kind() == Token.Kind.LOWER
                        && tokens.peek(1).is(".")
                        && tokens.peek(2).is("&"))) {
            return named();
        }
        if (first.kind() == Token.Kind.LOWER && tokens.peek(1).is("<")) {
            tokens.moveTo(tokens.position() + 2);
            return new TypeNode.Selection(first, type(), first.location());
        }
        if (first.is("[")) {
            return tagged();
        }
        if (first.kind() != Token.Kind.KEYWORD) {
            throw tokens.expected("a type");
        }
        return builtIn(tokens.next());
    }

    private TypeNode builtIn(Token keyword) {
        Location at = keyword.location();
        return switch (keyword.text()) {
            case "BOOLEAN" -> new TypeNode.Simple(Primitive.BOOLEAN, at);
            case "NULL" -> new TypeNode.Simple(Primitive.NULL, at);
            case "REAL" -> new TypeNode.Simple(Primitive.REAL, at);
            case "RELATIVE-OID" -> new TypeNode.Simple(Primitive.RELATIVE_OID, at);
            case "OCTET" -> new TypeNode.Simple(Primitive.OCTET_STRING, followedBy(keyword, "STRING"));
            case "OBJECT" -> new TypeNode.Simple(Primitive.OBJECT_IDENTIFIER, followedBy(keyword, "IDENTIFIER"));
            case "INTEGER" -> new TypeNode.IntegerNode(namedNumbers(), at);
            case "BIT" -> {
                Location both = followedBy(keyword, "STRING");
                yield new TypeNode.BitStringNode(namedNumbers(), both);
            }
            case "ENUMERATED" -> enumerated(at);
            case "CHOICE" -> structured(Structure.CHOICE, at);
            case "SEQUENCE", "SET" ->
                tokens.at("{") ? structured(Structure.valueOf(keyword.text()), at) : listOf(keyword);
            case "EXTERNAL" -> associated("External", at);
            case "EMBEDDED" -> associated("EmbeddedPdv", followedBy(keyword, "PDV"));
            case "CHARACTER" -> associated("CharacterString", followedBy(keyword, "STRING"));
            case "TYPE-IDENTIFIER", "ABSTRACT-SYNTAX" -> withFields(associated(keyword.text() + "-CLASS", at), keyword);
            case "INSTANCE" -> {
                tokens.expect("OF");
                tokens.next();
                table();
                yield associated("InstanceOf", at);
            }
            default -> throw new SpecError(at, "expected a type, found '" + keyword.text() + "'");
        };
    }

    private Location followedBy(Token first, String second) {
        tokens.expect(second);
        return tokens.from(first);
    }

    /** Refers to the type that X.691 encodes in a built-in one's place. */
    private static TypeNode.Named associated(String name, Location at) {
        Token module = new Token(Token.Kind.UPPER, Prelude.MODULE, at, "", "");
        return new TypeNode.Named(Optional.of(module), new Token(Token.Kind.UPPER, name, at, "", ""), List.of(), at);
    }

    private TypeNode named() {
        Token first = tokens.peek();
        if (first.text().equals("ANY") && tokens.peek(1).text().equals("DEFINED")) {
            tokens.moveTo(tokens.position() + 2);
            tokens.expect("BY");
            tokens.expect(Token.Kind.LOWER, "a member's name");
            return new TypeNode.Simple(Primitive.ANY, first.location());
        }
        return withFields(reference(), first);
    }

    /** Parses the name of a type, class, object or set, with its module and its parameters. */
    TypeNode.Named reference() {
        Token first = tokens.next();
        Optional<Token> module =
                tokens.at(".") && tokens.peek(1).isName() && tokens.accept(".") ? Optional.of(first) : Optional.empty();
        Token name = module.isPresent() ? tokens.next() : first;
        Location at = tokens.from(first);
        List<Argument> arguments =
                tokens.accept("{") ? tokens.commaSeparated("}", () -> new Argument(tokens.skipItem())) : List.of();
        return new TypeNode.Named(module, name, arguments, at);
    }

    private TypeNode withFields(TypeNode.Named base, Token first) {
        List<Token> fields = ObjectParser.fieldNames(tokens);
        Location at = tokens.from(first);
        return fields.isEmpty() ? base : new TypeNode.FromField(base, fields, table(), at);
    }

    private Optional<TypeNode.Table> table() {
        boolean bare = tokens.at("(")
                && tokens.peek(1).isName()
                && tokens.peek(2).is("{")
                && tokens.peek(3).is("@");
        if (!tokens.at("(", "{") && !bare) {
            return Optional.empty();
        }
        tokens.next();
        Argument set = tokens.captured(bare ? tokens::next : tokens::skipBraces);
        List<TypeNode.AtPath> keys = tokens.accept("{") ? tokens.commaSeparated("}", this::atPath) : List.of();
        constraints().skipExceptionSpec();
        tokens.expect(")");
        return Optional.of(new TypeNode.Table(set, keys));
    }

    private TypeNode.AtPath atPath() {
        Token first = tokens.peek();
        tokens.expect("@");
        int dots = 0;
        while (tokens.at(".") || tokens.at("..") || tokens.at("...")) {
            dots += tokens.next().text().length();
        }
        List<Token> names = new ArrayList<>();
        do {
            names.add(tokens.expect(Token.Kind.LOWER, "a component's name"));
        } while (tokens.accept("."));
        return new TypeNode.AtPath(dots, names, tokens.from(first));
    }

    private TypeNode tagged() {
        Token open = tokens.next();
        if (tokens.at(Token.Kind.UPPER) && !tokens.peek(1).is(".")) {
            // An encoding instruction (31.3), which is for other rules than ours.
            tokens.commaSeparated("]", tokens::skipItem);
            return type();
        }
        Tagging.TagClass tagClass = Tagging.TagClass.CONTEXT;
        if (tokens.at("UNIVERSAL") || tokens.at("APPLICATION") || tokens.at("PRIVATE")) {
            tagClass = Tagging.TagClass.valueOf(tokens.next().text());
        }
        ValueNode number = values.value();
        tokens.expect("]");
        Location at = tokens.from(open);
        Optional<TypeNode.TagMode> mode = tokens.at("IMPLICIT") || tokens.at("EXPLICIT")
                ? Optional.of(TypeNode.TagMode.valueOf(tokens.next().text()))
                : Optional.empty();
        return new TypeNode.Tagged(tagClass, number, mode, type(), at);
    }

    private TypeNode listOf(Token keyword) {
        Token first = tokens.peek();
        Optional<ConstraintNode> constraint = Optional.empty();
        if (tokens.at("(") || tokens.at("SIZE")) {
            constraint = Optional.of(
                    tokens.at("(") ? constraints().constraint() : constraints().size());
        }
        Location constraintAt = tokens.from(first);
        if (!tokens.accept("OF")) {
            throw tokens.expected(constraint.isPresent() ? "'OF'" : "'{' or 'OF'");
        }
        int start = tokens.position();
        Optional<Token> itemName =
                tokens.at(Token.Kind.LOWER) && !tokens.peek(1).is("<") ? Optional.of(tokens.next()) : Optional.empty();
        TypeNode item = type();
        Doc doc = new Doc(tokens.docFrom(start).notation(), "");
        TypeNode list = new TypeNode.ListOf(keyword.is("SET"), itemName, item, doc, keyword.location());
        return constraint.isPresent() ? new TypeNode.Constrained(list, constraint.get(), constraintAt) : list;
    }

    private List<TypeNode.NamedValue> namedNumbers() {
        return tokens.accept("{") ? tokens.commaSeparated("}", () -> namedValue(true)) : List.of();
    }

    private TypeNode.NamedValue namedValue(boolean needsNumber) {
        int start = tokens.position();
        Token name = tokens.expect(Token.Kind.LOWER, "a name that starts with a small letter");
        Optional<ValueNode> value = Optional.empty();
        if (needsNumber || tokens.at("(")) {
            tokens.expect("(");
            value = Optional.of(values.value());
            tokens.expect(")");
        }
        return new TypeNode.NamedValue(name, value, tokens.docFrom(start).comment());
    }

    private TypeNode enumerated(Location at) {
        tokens.expect("{");
        List<TypeNode.NamedValue> root = new ArrayList<>();
        List<TypeNode.NamedValue> additions = new ArrayList<>();
        boolean extensible = false;
        do {
            if (!extensible && !root.isEmpty() && tokens.accept("...")) {
                constraints().skipExceptionSpec();
                extensible = true;
            } else {
                (extensible ? additions : root).add(namedValue(false));
            }
        } while (tokens.accept(","));
        closeBraces();
        return new TypeNode.Enumerated(root, extensible, additions, at);
    }

    private TypeNode structured(Structure structure, Location at) {
        tokens.expect("{");
        List<TypeNode.Entry> entries = new ArrayList<>();
        int markers = 0;
        int insertionPoint = 0;
        int additions = 0;
        if (!tokens.at("}")) {
            do {
                if (markers < 2 && tokens.accept("...")) {
                    constraints().skipExceptionSpec();
                    insertionPoint = entries.size();
                    markers++;
                } else if (markers == 2 && structure == Structure.CHOICE) {
                    throw new SpecError(tokens.peek().location(), "a CHOICE ends with its second '...'");
                } else if (tokens.at("[", "[")) {
                    if (markers != 1) {
                        throw new SpecError(tokens.peek().location(), "an extension group must follow '...'");
                    }
                    group(structure, additions++, entries);
                } else {
                    entries.add(new TypeNode.Entry(component(structure), markers == 1 ? additions++ : -1, false));
                }
            } while (tokens.accept(","));
        }
        closeBraces();
        if (structure == Structure.CHOICE
                && (entries.isEmpty() || entries.get(0).addition() >= 0)) {
            throw new SpecError(at, "a CHOICE needs an alternative in its root");
        }
        return new TypeNode.Structured(
                structure, entries, markers > 0, markers == 2 ? insertionPoint : entries.size(), at);
    }

    private void group(Structure structure, int addition, List<TypeNode.Entry> entries) {
        tokens.expect("[", "[");
        if (tokens.at(Token.Kind.NUMBER)) {
            tokens.next();
            tokens.expect(":");
        }
        do {
            entries.add(new TypeNode.Entry(component(structure), addition, true));
        } while (tokens.accept(","));
        if (!tokens.accept("]", "]")) {
            throw tokens.expected("',' or ']]'");
        }
    }

    private TypeNode.Component component(Structure structure) {
        boolean choice = structure == Structure.CHOICE;
        if (!choice && tokens.accept("COMPONENTS", "OF")) {
            return new TypeNode.ComponentsOf(type());
        }
        int start = tokens.position();
        Token name = tokens.expect(
                Token.Kind.LOWER,
                (choice ? "an alternative's" : "a member's") + " name, which starts with a small letter");
        TypeNode type = type();
        if (choice && (tokens.at("OPTIONAL") || tokens.at("DEFAULT"))) {
            throw new SpecError(tokens.peek().location(), "an alternative cannot be OPTIONAL or have a DEFAULT");
        }
        Optional<ValueNode> defaultValue = tokens.accept("DEFAULT") ? Optional.of(values.value()) : Optional.empty();
        boolean optional = defaultValue.isPresent() || tokens.accept("OPTIONAL");
        return new TypeNode.NamedType(name, type, optional, defaultValue, tokens.docFrom(start));
    }

    private void closeBraces() {
        if (!tokens.accept("}")) {
            throw tokens.expected("',' or '}'");
        }
    }
}
