package dev.aircodec.cli.library;

import java.util.List;
import java.util.regex.Pattern;

/** The differences from tshark in which the library is right, each a regular expression for how one starts. */
record Explanations(List<Pattern> entries) {
    static Explanations in(String resource) {
        return new Explanations(
                Resources.lines(resource).stream().map(Pattern::compile).toList());
    }

    List<Difference> unexplained(List<Difference> differences) {
        return differences.stream()
                .filter(difference -> entries.stream().noneMatch(entry -> explains(entry, difference)))
                .toList();
    }

    List<Pattern> needless(List<Difference> differences) {
        return entries.stream()
                .filter(entry -> differences.stream().noneMatch(difference -> explains(entry, difference)))
                .toList();
    }

    private static boolean explains(Pattern entry, Difference difference) {
        return entry.matcher(difference.what()).lookingAt();
    }
}
