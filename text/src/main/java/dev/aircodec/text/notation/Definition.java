package dev.aircodec.text.notation;

import java.util.List;
import java.util.Optional;

/** {@code name(parameters) Type modifies base ::= body}. Only the name and the body must be written. */
record Definition(
        Term.Atom name, List<Parameter> parameters, Optional<Term.Atom> type, Optional<Term> base, Term body) {
    /** {@code name}, or {@code name := fallback}. */
    record Parameter(String name, Optional<Term> fallback) {}
}
