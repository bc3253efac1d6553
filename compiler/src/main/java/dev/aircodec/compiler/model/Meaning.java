package dev.aircodec.compiler.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a member's value stands for, such as a level in dBm. The first case that applies gives it.
 *
 * @param name what its accessor is called, or nothing if that follows from the member's name
 * @param decimals how many of a number's digits stand after the point
 */
public record Meaning(String name, String unit, int decimals, List<Case> cases, String comment) {
    /** The variable that stands for the member's own value. Any other is named by the slots that lead to it, as in {@code 3.1}. */
    public static final String OWN = "x";

    /** It gives a number, a text or both. */
    public record Case(Expression condition, Optional<Expression> number, List<Piece> text) {}

    /**
     * Words, and then perhaps a value.
     *
     * @param format how the value is written: nothing, a width and {@code d} or {@code x}, or the class of a coding
     */
    public record Piece(String words, Optional<Expression> value, String format) {}

    public boolean givesNumbers() {
        return cases.stream().anyMatch(one -> one.number().isPresent());
    }

    /** Tells whether this only says that the value itself is in a unit. */
    public boolean isOnlyAUnit() {
        return givesNumbers()
                && decimals == 0
                && cases.stream()
                        .flatMap(one -> one.number().stream())
                        .allMatch(number -> number instanceof Expression.Variable variable
                                && variable.name().equals(OWN));
    }

    /** Replaces each variable. */
    public Meaning with(Function<Expression.Variable, Expression> replacement) {
        return new Meaning(
                name,
                unit,
                decimals,
                cases.stream()
                        .map(one -> new Case(
                                one.condition().with(replacement),
                                one.number().map(number -> number.with(replacement)),
                                one.text().stream()
                                        .map(piece -> new Piece(
                                                piece.words(),
                                                piece.value().map(value -> value.with(replacement)),
                                                piece.format()))
                                        .toList()))
                        .toList(),
                comment);
    }
}
