package dev.aircodec.compiler.amendment;

import dev.aircodec.compiler.source.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A stretch of a spec without its comments, which knows where each character came from even after it is amended. */
public final class Passage {
    private final String text;
    private final List<Location> origins;

    private Passage(String text, List<Location> origins) {
        this.text = text;
        this.origins = origins;
    }

    /** Returns a stretch of a file on one line, without its {@code --} comments and the spaces before it. */
    public static Passage of(Location stretch) {
        return of(stretch, false);
    }

    /** Takes whether a second pair of hyphens ends a comment, as in ASN.1. */
    public static Passage of(Location stretch, boolean pairedHyphens) {
        StringBuilder text = new StringBuilder();
        List<Location> origins = new ArrayList<>();
        String source = stretch.file().text();
        boolean quoted = false;
        boolean comment = false;
        for (int i = stretch.start(); i < stretch.end(); i++) {
            if (!quoted && source.startsWith("--", i)) {
                comment = !comment || !pairedHyphens;
                i++;
                continue;
            }
            char c = source.charAt(i);
            comment &= c != '\n';
            quoted = !comment && c != '\n' && quoted != (c == '"');
            boolean blank = Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b';
            if (!comment && (!blank || !text.isEmpty())) {
                text.append(blank ? ' ' : c);
                origins.add(stretch.file().at(i, i + 1));
            }
        }
        return new Passage(text.toString(), List.copyOf(origins));
    }

    /** Returns where a character came from. */
    public Location originOf(int index) {
        return origins.get(index);
    }

    /** Puts text that has no place of its own in place of some characters. */
    public Passage replace(int start, int end, String other) {
        List<Location> places = new ArrayList<>(origins.subList(0, start));
        places.addAll(Collections.nCopies(other.length(), origins.get(Math.min(start, origins.size() - 1))));
        places.addAll(origins.subList(end, origins.size()));
        return new Passage(text.substring(0, start) + other + text.substring(end), places);
    }

    public String text() {
        return text;
    }

    public Passage part(int start, int end) {
        return new Passage(text.substring(start, end), origins.subList(start, end));
    }

    /** Returns the place of some characters, or of the first if they do not lie together in one file. */
    public Location at(int start, int end) {
        int last = Math.max(0, text.stripTrailing().length() - 1);
        Location first = origins.get(Math.min(start, last));
        Location until = origins.get(Math.max(0, Math.min(end - 1, last)));
        return first.file().equals(until.file()) ? first.to(until) : first;
    }

    /** Returns a pattern that finds this text whatever its spacing. Unless it is exact, case and word ends do not count. */
    Pattern pattern(boolean exact) {
        String packed = text.replace(" ", "");
        String spaced = packed.chars()
                .mapToObj(c -> Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining(" *+"));
        return !exact
                ? Pattern.compile(spaced, Pattern.CASE_INSENSITIVE)
                : Pattern.compile((packed.matches("\\w.*") ? "(?<!\\w)(?<!\\w-)" : "")
                        + spaced
                        + (packed.matches(".*\\w") ? "(?!-?\\w)" : ""));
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
}
