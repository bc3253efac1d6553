package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a CSN.1 file into definitions and the statements of a supplement. */
final class Statements {
    /** The standards put a space into it now and then. */
    static final Pattern SIGN = Pattern.compile(": ?: ?=");

    private static final Pattern HEAD = Pattern.compile("<[^<>:;]*+> *+" + SIGN);
    private static final Pattern KEYWORD = Pattern.compile(" *+(?:amend|replace|rename|function)\\b");

    private Statements() {}

    /**
     * A definition goes on until the next statement starts. The standards leave semicolons out and put them in too
     * soon, so one ends a definition only before a statement of a supplement.
     */
    static List<Passage> of(SourceFile file) {
        Passage whole = Passage.of(file.at(0, file.text().length()));
        String text = whole.text();
        List<Passage> statements = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = endOf(text, start);
            String statement = text.substring(start, end);
            if (!statement.replace(';', ' ').isBlank()) {
                statements.add(whole.part(end - statement.stripLeading().length(), end));
            }
            start = end;
        }
        return statements;
    }

    private static int endOf(String text, int start) {
        Matcher head = HEAD.matcher(text);
        Matcher sign = SIGN.matcher(text);
        Matcher keyword = KEYWORD.matcher(text);
        boolean supplement = keyword.region(start, text.length()).lookingAt();
        boolean assigned = false;
        boolean quoted = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= supplement && c == '"';
            assigned |= !quoted && c == ':' && sign.region(i, text.length()).lookingAt();
            if (c == ';'
                    && !quoted
                    && (supplement
                            || !assigned
                            || keyword.region(i + 1, text.length()).lookingAt())) {
                return i + 1;
            }
            if (c == '<' && assigned && !quoted && head.region(i, text.length()).lookingAt()) {
                return i;
            }
        }
        return text.length();
    }
}
