package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A stretch of CSN.1 without its comments, which knows where each character came from even after it is amended. */
final class Passage {
    private final String text;
    private final List<Location> origins;

    private Passage(String text, List<Location> origins) {
        this.text = text;
        this.origins = origins;
    }

    /** Returns a file's statements, each with its semicolon if it has one. */
    static List<Passage> statementsOf(SourceFile file) {
        List<Passage> statements = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        List<Location> origins = new ArrayList<>();
        String source = file.text();
        boolean quoted = false;
        for (int i = 0; i <= source.length(); i++) {
            if (!quoted && source.startsWith("--", i)) {
                i = source.indexOf('\n', i) < 0 ? source.length() : source.indexOf('\n', i);
            }
            char c = i < source.length() ? source.charAt(i) : ' ';
            boolean blank = Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b';
            quoted = c != '\n' && quoted != (c == '"');
            if (!blank || !text.isEmpty()) {
                text.append(blank ? ' ' : c);
                origins.add(file.at(Math.min(i, source.length()), Math.min(i + 1, source.length())));
            }
            if (!text.isEmpty() && ((c == ';' && !quoted) || i == source.length())) {
                statements.addAll(new Passage(text.toString(), List.copyOf(origins)).atEachDefinition());
                text.setLength(0);
                origins.clear();
            }
        }
        return statements;
    }

    String text() {
        return text;
    }

    Passage part(int start, int end) {
        return new Passage(text.substring(start, end), origins.subList(start, end));
    }

    /** Returns the place of some characters, or of the first if they do not lie together in one file. */
    Location at(int start, int end) {
        int last = Math.max(0, text.stripTrailing().length() - 1);
        Location first = origins.get(Math.min(start, last));
        Location until = origins.get(Math.max(0, Math.min(end - 1, last)));
        return first.file().equals(until.file()) ? first.to(until) : first;
    }

    /** Returns a pattern that finds this text whatever its spacing and case. */
    Pattern pattern() {
        return Pattern.compile(
                text.replace(" ", "")
                        .chars()
                        .mapToObj(c -> Pattern.quote(Character.toString(c)))
                        .collect(Collectors.joining(" *+")),
                Pattern.CASE_INSENSITIVE);
    }

    /** Puts other text in place of each match, or if those are {@code kept}, after each. */
    Passage replace(Pattern pattern, Passage other, boolean kept) {
        StringBuilder changed = new StringBuilder();
        List<Location> places = new ArrayList<>();
        int done = 0;
        for (Matcher found = pattern.matcher(text); found.find(); done = found.end()) {
            int end = kept ? found.end() : found.start();
            changed.append(text, done, end).append(' ').append(other.text).append(' ');
            places.addAll(origins.subList(done, end));
            places.add(origins.get(found.start()));
            places.addAll(other.origins);
            places.add(origins.get(found.start()));
        }
        places.addAll(origins.subList(done, text.length()));
        return new Passage(changed.append(text, done, text.length()).toString(), places);
    }

    /** A definition that lacks its semicolon must not take the next with it. */
    private List<Passage> atEachDefinition() {
        List<Passage> parts = new ArrayList<>();
        int start = 0;
        int next = text.startsWith("amend") ? -1 : text.indexOf("::=", text.indexOf("::=") + 1);
        for (; next >= 0; next = text.indexOf("::=", next + 1)) {
            int head = text.lastIndexOf('<', next);
            if (head > start) {
                parts.add(part(start, head));
                start = head;
            }
        }
        parts.add(part(start, text.length()));
        return parts;
    }
}
