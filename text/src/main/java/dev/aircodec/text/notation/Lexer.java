package dev.aircodec.text.notation;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits value notation into its items (X.680 clause 12), with what a word processor makes of them. */
final class Lexer {
    /** What an item is. */
    enum Kind {
        WORD,
        NUMBER,
        STRING,
        BINARY,
        HEX,
        SYMBOL,
        END
    }

    /** An item. A string's text has no quotes, and the digits of one have no blanks. */
    record Token(Kind kind, String text, Place place) {}

    private static final Pattern NUMBER =
            Pattern.compile("-?[0-9]++(?:\\.[0-9]++)?+(?:[eE][-+]?[0-9]++)?+(?![\\w$]|-\\w)");
    private static final Pattern WORD = Pattern.compile("[\\w$]++(?:[-.]\\w++)*+");
    private static final Pattern SYMBOL = Pattern.compile("::=|:=|\\.\\.\\.?|\u2026|[{}(),:;?*]");
    private static final Pattern DIGITS = Pattern.compile("'([^']*+)' ?([BbHhOo])\\b");

    private final String source;
    private final String text;
    private int position;

    Lexer(String source) {
        this.source = source;
        // Each character stays one, so that places hold for both.
        this.text = source.replaceAll("[\\h\u200b\ufeff\u001a]", " ")
                .replaceAll("[\u2018\u2019\u2032]", "'")
                .replaceAll("[\u2010\u2011\u2212]", "-");
    }

    Token next() {
        skipBlanks();
        if (position == text.length()) {
            return token(Kind.END, "", position);
        }
        if (at("\"") || at("\u201c")) {
            return string();
        }
        if (at("'")) {
            return digits();
        }
        Matcher found = NUMBER.matcher(text).region(position, text.length());
        if (found.lookingAt()) {
            return token(Kind.NUMBER, found.group(), found.end());
        }
        if (found.usePattern(WORD).lookingAt()) {
            return token(Kind.WORD, found.group(), found.end());
        }
        if (found.usePattern(SYMBOL).lookingAt()) {
            return token(Kind.SYMBOL, found.group().replace("\u2026", "..."), found.end());
        }
        throw here().error(String.format(Locale.ROOT, "unexpected character U+%04X", text.codePointAt(position)), "");
    }

    private void skipBlanks() {
        while (position < text.length()) {
            if (Character.isWhitespace(text.charAt(position))) {
                position++;
            } else if (at("--") || at("//") || at("\u2013") || at("\u2014")) {
                lineComment();
            } else if (at("/*")) {
                blockComment();
            } else {
                return;
            }
        }
    }

    /** X.680 12.6.3: one that starts with hyphens also ends at the next pair. */
    private void lineComment() {
        boolean hyphens = at("--");
        do {
            position++;
        } while (at("-"));
        while (position < text.length() && !at("\n") && !at("\r") && !(hyphens && at("--"))) {
            position++;
        }
        while (at("-")) {
            position++;
        }
    }

    private void blockComment() {
        Place start = here();
        int depth = 0;
        do {
            if (position >= text.length()) {
                throw start.error("this comment has no closing '*/'", "");
            }
            int change = at("/*") ? 1 : at("*/") ? -1 : 0;
            depth += change;
            position += change == 0 ? 1 : 2;
        } while (depth > 0);
    }

    /** X.680 12.14: a doubled quote is a quote, and a line end vanishes with the blanks around it. */
    private Token string() {
        int end = text.indexOf(at("\"") ? '"' : '\u201d', position + 1);
        while (end >= 0 && text.startsWith("\"\"", end)) {
            end = text.indexOf('"', end + 2);
        }
        if (end < 0) {
            throw here().error("this string has no closing quote", "");
        }
        String[] lines =
                source.substring(position + 1, end).replace("\"\"", "\"").split("[\r\n]", -1);
        for (int i = 1; i < lines.length; i++) {
            lines[i - 1] = lines[i - 1].stripTrailing();
            lines[i] = lines[i].stripLeading();
        }
        return token(Kind.STRING, String.join("", lines), end + 1);
    }

    private Token digits() {
        Matcher found = DIGITS.matcher(text).region(position, text.length());
        if (!found.lookingAt()) {
            throw here().error("expected a string that ends in 'B or 'H", "");
        }
        String digits = found.group(1).replaceAll("\\s", "");
        boolean binary = found.group(2).equalsIgnoreCase("B");
        if (!digits.matches(binary ? "[01?*]*+" : "[\\p{XDigit}?*]*+")) {
            throw here().error(binary ? "a 'B string holds only 0 and 1" : "an 'H string holds only hex digits", "");
        }
        return token(binary ? Kind.BINARY : Kind.HEX, digits, found.end());
    }

    private boolean at(String start) {
        return text.startsWith(start, position);
    }

    private Place here() {
        return new Place(source, position, position + 1);
    }

    private Token token(Kind kind, String value, int end) {
        Place place = new Place(source, position, end);
        position = end;
        return new Token(kind, value, place);
    }
}
