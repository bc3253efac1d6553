package dev.aircodec.text.notation;

import dev.aircodec.text.TextException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads terms and definitions. */
final class Parser {
    /** Keeps hostile text from overflowing the stack. */
    static final int MAX_DEPTH = Integer.getInteger("aircodec.text.maxDepth", 400);

    private final Lexer lexer;
    private Lexer.Token token;
    private Place previous;
    private int depth;

    Parser(String text) {
        lexer = new Lexer(text);
        token = lexer.next();
        previous = token.place();
    }

    /** Tells whether a text starts with a definition, and not with a bare value. */
    static boolean startsWithDefinition(String text) {
        Lexer ahead = new Lexer(text);
        int open = 0;
        for (Lexer.Token next = ahead.next(); next.kind() != Lexer.Kind.END; next = ahead.next()) {
            String symbol = next.kind() == Lexer.Kind.SYMBOL ? next.text() : "";
            open += symbol.equals("(") ? 1 : symbol.equals(")") ? -1 : 0;
            if (open == 0 && symbol.matches("::=|[{:]")) {
                return symbol.equals("::=");
            }
        }
        return false;
    }

    /** Reads the whole text as one value, which may have {@code name Type ::=} before it. */
    static Term value(String text) {
        Parser parser = new Parser(text);
        Term value = startsWithDefinition(text) ? parser.definition().body() : parser.term();
        parser.accept(";");
        if (parser.token.kind() != Lexer.Kind.END) {
            throw parser.expected("the end of the text");
        }
        return value;
    }

    List<Definition> definitions() {
        List<Definition> definitions = new ArrayList<>();
        while (token.kind() != Lexer.Kind.END) {
            definitions.add(definition());
            accept(";");
        }
        return definitions;
    }

    private Definition definition() {
        Term.Atom name = word("the name of a template");
        List<Definition.Parameter> parameters = accept("(")
                ? list(
                        ")",
                        () -> new Definition.Parameter(
                                word("the name of a parameter").text(),
                                accept(":=") ? Optional.of(term()) : Optional.empty()))
                : List.of();
        Optional<Term.Atom> type = at("::=") || atWord("modifies")
                ? Optional.empty()
                : Optional.of(token.kind() == Lexer.Kind.STRING ? atom() : word("a type"));
        Optional<Term> base = Optional.empty();
        if (atWord("modifies")) {
            atom();
            base = Optional.of(term());
        }
        if (!accept("::=")) {
            throw expected("'::='");
        }
        return new Definition(name, parameters, type, base, term());
    }

    private Term term() {
        if (++depth > MAX_DEPTH) {
            throw token.place().error("this is nested more than " + MAX_DEPTH + " deep", "");
        }
        Place start = token.place();
        Term term = primary();
        if (accept("..")) {
            term = new Term.Range(term, term(), start.to(previous));
        }
        depth--;
        return term;
    }

    private Term primary() {
        Place start = token.place();
        if (accept("{")) {
            return new Term.Braces(list("}", this::item), start.to(previous));
        }
        if (at("(")) {
            return options();
        }
        if (token.kind() == Lexer.Kind.END
                || (token.kind() == Lexer.Kind.SYMBOL && !at("?") && !at("*") && !at("..."))) {
            throw expected("a value");
        }
        Term.Atom atom = atom();
        if (atom.is("CONTAINING")) {
            return new Term.Containing(term(), start.to(previous));
        }
        if (accept(":")) {
            return new Term.Chosen(atom, term(), start.to(previous));
        }
        return at("(") && atom.kind() == Lexer.Kind.WORD ? new Term.Call(atom, options(), start.to(previous)) : atom;
    }

    private Term.Options options() {
        Place start = atom().place();
        return new Term.Options(list(")", this::term), start.to(previous));
    }

    private List<Term> item() {
        List<Term> terms = new ArrayList<>(List.of(term()));
        accept(":=");
        while (!at(",") && !at("}") && token.kind() != Lexer.Kind.END) {
            terms.add(term());
        }
        return terms;
    }

    private <T> List<T> list(String closing, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        while (!accept(closing)) {
            elements.add(element.get());
            if (!accept(",") && !at(closing)) {
                throw expected("',' or '" + closing + "'");
            }
        }
        return elements;
    }

    private Term.Atom word(String what) {
        if (token.kind() != Lexer.Kind.WORD) {
            throw expected(what);
        }
        return atom();
    }

    private Term.Atom atom() {
        Term.Atom atom = new Term.Atom(token.kind(), token.text(), token.place());
        previous = token.place();
        token = lexer.next();
        return atom;
    }

    private boolean at(String symbol) {
        return token.kind() == Lexer.Kind.SYMBOL && token.text().equals(symbol);
    }

    private boolean atWord(String word) {
        return token.kind() == Lexer.Kind.WORD && token.text().equals(word);
    }

    private boolean accept(String symbol) {
        boolean found = at(symbol);
        if (found) {
            atom();
        }
        return found;
    }

    private TextException expected(String what) {
        return token.place().expected(what, "");
    }
}
