package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Suggestions;
import java.util.List;
import java.util.Optional;

/**
 * An information object class (X.681 9).
 *
 * @param syntax the tokens of WITH SYNTAX without its braces, if it has that
 */
public record ClassNode(List<FieldSpec> fields, Optional<List<Token>> syntax) {
    /**
     * A field. With a capital and no governor it is a type; with one, a set; with a small letter, a value or an object.
     *
     * @param governor its type or class, unless it is a type or takes its type from another field
     * @param fallback its DEFAULT
     */
    public record FieldSpec(
            Token name, Optional<TypeNode> governor, boolean isType, boolean optional, Optional<Argument> fallback) {}

    public FieldSpec field(Token name) {
        return fields.stream()
                .filter(field -> field.name().text().equals(name.text()))
                .findFirst()
                .orElseThrow(() -> new SpecError(
                        name.location(),
                        "the class has no field '&" + name.text() + "'"
                                + Suggestions.didYouMean(
                                        name.text(),
                                        fields.stream()
                                                .map(field -> field.name().text())
                                                .toList())));
    }
}
