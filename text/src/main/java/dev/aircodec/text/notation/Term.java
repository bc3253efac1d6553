package dev.aircodec.text.notation;

import java.util.List;
import java.util.Optional;

/** A value as it is written, before a type gives it a meaning. */
sealed interface Term {
    Place place();

    /** A word, number, string or wildcard. */
    record Atom(Lexer.Kind kind, String text, Place place) implements Term {}

    /** {@code { a 1, b 2 }}: items with commas between them, each of one term or more. */
    record Braces(List<List<Term>> items, Place place) implements Term {}

    /** {@code name : value}. */
    record Chosen(Atom name, Term value, Place place) implements Term {}

    /** {@code low..high}. */
    record Range(Term low, Term high, Place place) implements Term {}

    /** {@code (a, b)}. */
    record Options(List<Term> terms, Place place) implements Term {}

    /** {@code name(a, b)}: a template with arguments, a named arc, or a member and its options. */
    record Call(Atom name, Options arguments, Place place) implements Term {}

    /** {@code CONTAINING value}. */
    record Containing(Term value, Place place) implements Term {}

    /** Returns the text if this is an atom of a kind, and else nothing. */
    default Optional<String> as(Lexer.Kind kind) {
        return this instanceof Atom atom && atom.kind == kind ? Optional.of(atom.text) : Optional.empty();
    }

    default boolean is(String word) {
        return as(Lexer.Kind.WORD)
                .or(() -> as(Lexer.Kind.SYMBOL))
                .filter(word::equals)
                .isPresent();
    }
}
