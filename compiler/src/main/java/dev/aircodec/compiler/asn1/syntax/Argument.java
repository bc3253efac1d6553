package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An actual parameter (X.683 9.5) or an object's setting. Only what it is for says whether it is a type, a value, an object or a set, so it is parsed
 * when that is known.
 *
 * @param tokens its tokens, and the one after them
 */
public record Argument(List<Token> tokens) {
    public TypeNode asType() {
        return parse(cursor -> new TypeParser(cursor).type());
    }

    public ValueNode asValue() {
        return parse(cursor -> new ValueParser(cursor).value());
    }

    public ConstraintNode asValueSet() {
        return parse(cursor -> new TypeParser(cursor).constraints().valueSet());
    }

    public ObjectNode asObject() {
        return parse(cursor -> new ObjectParser(cursor).object());
    }

    public ObjectNode asObjectSet() {
        return parse(cursor -> new ObjectParser(cursor).set());
    }

    public Map<String, Argument> asSettings(ClassNode objectClass) {
        return parse(cursor -> new ObjectParser(cursor).settings(objectClass));
    }

    public boolean isBraced() {
        return tokens.get(0).is("{");
    }

    /** Returns this with braces around it. */
    public Argument braced() {
        List<Token> all = new ArrayList<>(tokens);
        all.add(tokens.size() - 1, tokens.get(Math.max(0, tokens.size() - 2)).implying("}"));
        all.add(0, tokens.get(0).implying("{"));
        return new Argument(all);
    }

    /** Returns the set {@code {...}}, at the place of a name. */
    public static Argument emptySet(Token at) {
        return new Argument(Stream.of("{", "...", "}", "}").map(at::implying).toList());
    }

    public Location location() {
        return tokens.get(0)
                .location()
                .to(tokens.get(Math.max(0, tokens.size() - 2)).location());
    }

    private <T> T parse(Function<Tokens, T> parser) {
        Tokens cursor = new Tokens(tokens);
        T node = parser.apply(cursor);
        if (!cursor.atEnd()) {
            throw cursor.expected("',' or '}'");
        }
        return node;
    }
}
