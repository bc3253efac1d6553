package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Mends the commas that a standard's editor left in or out when a member was added or removed. */
final class Commas {
    private static final Set<String> LISTS = Set.of("SEQUENCE", "SET", "CHOICE", "ENUMERATED");
    private static final Set<String> LAST_WORDS =
            Set.of("OPTIONAL", "NULL", "BOOLEAN", "INTEGER", "STRING", "IDENTIFIER", "TRUE", "FALSE", "...", ")", "}");

    private Commas() {}

    static List<Token> mended(List<Token> tokens, ErrorCollector errors) {
        List<Token> mended = new ArrayList<>(tokens.size());
        // The keyword before each bracket that is open.
        Deque<String> open = new ArrayDeque<>();
        Tokens in = new Tokens(tokens);
        for (; !in.atEnd(); in.next()) {
            Token token = in.peek();
            Token next = in.peek(1);
            if (token.is(",")
                    && !in.peek(-1).is("[")
                    && (next.is("}")
                            || next.is("FROM")
                            || next.is(";")
                            || next.is(",")
                            || (next.is("]") && in.peek(2).is("]") && LISTS.contains(String.valueOf(open.peek()))))) {
                errors.warning(token.location(), "this comma has nothing after it, and is left out");
                continue;
            }
            if (LISTS.contains(String.valueOf(open.peek())) && lacksComma(in, "ENUMERATED".equals(open.peek()))) {
                errors.warning(token.location(), "a comma is taken to stand before this");
                mended.add(token.implying(","));
            }
            if (token.is("{") || token.is("(")) {
                open.push(token.is("{") ? in.peek(-1).text() : "");
            } else if (token.is("}") || token.is(")")) {
                open.poll();
            } else if (token.is("::=")) {
                open.clear();
            }
            mended.add(token);
        }
        mended.add(in.peek());
        return mended;
    }

    /** Tells whether a line starts with a member, and the line before ends with a whole one. */
    private static boolean lacksComma(Tokens in, boolean enumeration) {
        Token before = in.peek(-1);
        boolean ended = before.kind() == (enumeration ? Token.Kind.LOWER : Token.Kind.UPPER)
                || LAST_WORDS.contains(before.text())
                || (before.is("]") && in.peek(-2).is("]"));
        if (!ended || !(in.at(Token.Kind.LOWER) || in.at("...") || in.at("[", "[")) || !in.atLineStart()) {
            return false;
        }
        // After a lost brace, this may be a value's assignment.
        return IntStream.rangeClosed(1, 3).noneMatch(ahead -> in.peek(ahead).is("::=") && !in.at("..."));
    }
}
