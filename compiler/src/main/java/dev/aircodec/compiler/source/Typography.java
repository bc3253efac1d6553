package dev.aircodec.compiler.source;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Undoes what a word processor makes of quotes, dots and hyphens, outside strings and comments. */
final class Typography {
    private static final Pattern FANCY = Pattern.compile("[\u2010-\u2015\u2212\u2018\u2019\u201c\u201d\u2026]");

    /** What a dash stands before when it is a minus sign. */
    private static final Pattern OPERAND = Pattern.compile("[0-9]| ?(val|len) ?\\(| [0-9]+ ?[)>+*]");

    private Typography() {}

    /** Takes whether the notation's comments start with two hyphens, which a dash may then stand for. */
    static String plain(String text, boolean hyphenComments) {
        return !FANCY.matcher(text).find()
                ? text
                : Stream.of(text.split("\n", -1))
                        .map(line -> plainLine(line, hyphenComments))
                        .collect(Collectors.joining("\n"));
    }

    private static String plainLine(String line, boolean hyphenComments) {
        StringBuilder plain = new StringBuilder();
        int at = 0;
        while (at < line.length()) {
            char c = line.charAt(at);
            String closing =
                    c == '"' && hyphenComments ? "\"" : hyphenComments && line.startsWith("--", at) ? "--" : "";
            if (!closing.isEmpty()) {
                int end = line.indexOf(closing, at + closing.length());
                end = end < 0 ? line.length() : end + closing.length();
                plain.append(line, at, end);
                at = end;
                continue;
            }
            boolean dash = c >= '\u2013' && c <= '\u2015';
            if (dash && hyphenComments && startsComment(line, at)) {
                return plain + "--" + line.substring(at + 1).replaceFirst("^[\u2013-\u2015-]+", "");
            }
            plain.append(
                    switch (c) {
                        case '\u2018', '\u2019' -> "'";
                        case '\u201c', '\u201d' -> "\"";
                        case '\u2026' -> "...";
                        default -> dash || c == '\u2212' || (c >= '\u2010' && c <= '\u2012') ? "-" : String.valueOf(c);
                    });
            at++;
        }
        return plain.toString();
    }

    private static boolean startsComment(String line, int at) {
        boolean joins = at > 0
                && at + 1 < line.length()
                && Character.isLetterOrDigit(line.charAt(at - 1))
                && Character.isLetterOrDigit(line.charAt(at + 1));
        boolean inName = line.lastIndexOf('<', at) > line.lastIndexOf('>', at) && line.indexOf('>', at) > 0;
        return !joins
                && !inName
                && !OPERAND.matcher(line).region(at + 1, line.length()).lookingAt();
    }
}
