package dev.aircodec.text.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the names in a term stand for: a template's arguments, and the other templates. */
record Scope(Map<String, Definition> templates, Map<String, Closure> arguments) {
    static final Scope EMPTY = new Scope(Map.of(), Map.of());

    /** A term with the scope that it was written in, and the template that it modifies. */
    record Closure(Term term, Scope scope, Optional<Term> base) {}

    /** Returns the template that a term names, with or without arguments. */
    Optional<Definition> definitionOf(Term term) {
        return (term instanceof Term.Call call ? call.name() : term)
                .as(Lexer.Kind.WORD)
                .map(templates::get);
    }

    Optional<Closure> argument(Term term) {
        return term.as(Lexer.Kind.WORD).map(arguments::get);
    }

    Optional<Closure> template(Term term, String path) {
        return definitionOf(term).map(definition -> {
            List<Term> given = term instanceof Term.Call call ? call.arguments().terms() : List.of();
            List<Definition.Parameter> parameters = definition.parameters();
            if (given.size() > parameters.size()) {
                throw term.place()
                        .error(
                                "too many arguments: '" + definition.name().text() + "' takes " + parameters.size(),
                                path);
            }
            Map<String, Closure> bound = new HashMap<>();
            for (int i = 0; i < parameters.size(); i++) {
                Definition.Parameter parameter = parameters.get(i);
                bound.put(
                        parameter.name(),
                        i < given.size()
                                ? new Closure(given.get(i), this, Optional.empty())
                                : new Closure(
                                        parameter
                                                .fallback()
                                                .orElseThrow(() -> term.place()
                                                        .error(
                                                                "'"
                                                                        + definition
                                                                                .name()
                                                                                .text() + "' needs an argument for '"
                                                                        + parameter.name() + "'",
                                                                path)),
                                        new Scope(templates, Map.of()),
                                        Optional.empty()));
            }
            return new Closure(definition.body(), new Scope(templates, bound), definition.base());
        });
    }
}
