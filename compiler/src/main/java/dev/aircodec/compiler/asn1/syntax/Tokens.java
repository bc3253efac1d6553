package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.SpecLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over lexical items. */
final class Tokens {
    private static final int MAX_NOTATION = 200;
    private final int maxDepth = SpecLimits.maxDepth();

    private final List<Token> tokens;
    private int position;
    private int depth;

    /** Takes a list whose last token is never consumed. */
    Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    int position() {
        return position;
    }

    void moveTo(int index) {
        position = index;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(position + ahead, tokens.size() - 1)));
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean atEnd() {
        return position == tokens.size() - 1;
    }

    boolean at(Token.Kind kind) {
        return peek().kind() == kind;
    }

    /** Tells whether these keywords or symbols come next. */
    boolean at(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).is(texts[i])) {
                return false;
            }
        }
        return true;
    }

    boolean accept(String... texts) {
        boolean found = at(texts);
        if (found) {
            position += texts.length;
        }
        return found;
    }

    void expect(String... texts) {
        if (!accept(texts)) {
            throw expected("'" + String.join(texts[0].length() > 1 ? " " : "", texts) + "'");
        }
    }

    Token expect(Token.Kind kind, String what) {
        if (!at(kind)) {
            throw expected(what);
        }
        return next();
    }

    /** Parses items with commas between them, up to and past a closing symbol. */
    <T> List<T> commaSeparated(String close, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        if (!accept(close)) {
            throw expected("',' or '" + close + "'");
        }
        return items;
    }

    /** Parses a construct that can hold itself, within a depth that the stack can take. */
    <T> T nested(Supplier<T> construct) {
        try {
            if (++depth > maxDepth) {
                throw new SpecError(peek().location(), "this is nested more than " + maxDepth + " deep");
            }
            return construct.get();
        } finally {
            depth--;
        }
    }

    /** Skips to the next comma or closing bracket of this level, and returns what it passed and that token. */
    List<Token> skipItem() {
        int start = position;
        for (int level = 0; level > 0 || !(at(",") || at("}") || at(")") || at("]")); next()) {
            if (atEnd() || at("::=")) {
                throw expected("a closing bracket");
            }
            level += at("{") || at("(") || at("[") ? 1 : at("}") || at(")") || at("]") ? -1 : 0;
        }
        return tokens.subList(start, position + 1);
    }

    /** Returns what a parser consumes, to be parsed again when more is known. */
    Argument captured(Runnable parser) {
        int start = position;
        parser.run();
        return new Argument(tokens.subList(start, position + 1));
    }

    void skipBraces() {
        expect("{");
        commaSeparated("}", this::skipItem);
    }

    /** Tells whether the token at hand is the first on its line. */
    boolean atLineStart() {
        return position == 0 || peek(-1).location().line() < peek().location().line();
    }

    /** Returns the place of everything that was consumed from a token on. */
    Location from(Token first) {
        return first.location().to(peek(-1).location());
    }

    /** Documents what was consumed from an index on, with the comments above and beside it. */
    Doc docFrom(int start) {
        Token after = at(",") ? peek(1) : peek();
        String comment = tokens.get(start).comment() + "\n" + after.remark();
        StringBuilder notation = new StringBuilder();
        int hidden = 0;
        for (int i = start; i < position && notation.length() < MAX_NOTATION; i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(Math.max(start, i - 1));
            if (token.is("{") && (hidden > 0 || before.is("SEQUENCE") || before.is("SET") || before.is("CHOICE"))) {
                hidden++;
            } else if (hidden > 0) {
                hidden -= token.is("}") ? 1 : 0;
            } else {
                notation.append(before.location().end() < token.location().start() ? " " : "");
                notation.append(token.location().text());
            }
        }
        return new Doc(notation + (notation.length() < MAX_NOTATION ? "" : " [and so on]"), comment.strip());
    }

    SpecError expected(String what) {
        Token found = peek();
        if (found.kind() == Token.Kind.INVALID) {
            return new SpecError(found.location(), found.text());
        }
        String text = found.kind() == Token.Kind.END
                ? "the end of the file"
                : "'" + found.location().text().lines().findFirst().orElse("") + "'";
        return new SpecError(found.location(), "expected " + what + ", found " + text);
    }
}
