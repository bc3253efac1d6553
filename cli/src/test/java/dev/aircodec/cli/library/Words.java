package dev.aircodec.cli.library;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells how far two wordings agree. */
final class Words {
    private static final Pattern WORD = Pattern.compile("[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\\d+");
    private static final Set<String> FILLERS = Set.of("of", "the", "to", "for", "in", "is", "and", "or", "on", "with");
    private static final Pattern NEGATION = Pattern.compile(
            "(?i)(?<![a-z])(no|not|non|none|cannot|without|false|(?<!-)off|w/o|"
                    + "absent|disabled?|barred|deactivated|inactive|un(available|supported|used)|out.?(of.)?band)(?![a-z])");
    private static final Map<String, String> SYNONYMS = Map.of(
            "tn",
            "timeslot",
            "tsc",
            "training",
            "tio",
            "ti",
            "acc",
            "ac",
            "es",
            "early",
            "identifier",
            "id",
            "contents",
            "data");
    private static final Map<String, List<String>> SPLIT = new ConcurrentHashMap<>();
    private static final Map<List<String>, Integer> SHARED = new ConcurrentHashMap<>();

    private Words() {}

    static List<String> of(String text) {
        return SPLIT.computeIfAbsent(
                text,
                key -> WORD.matcher(key)
                        .results()
                        .map(MatchResult::group)
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .map(word -> SYNONYMS.getOrDefault(word, word))
                        .filter(word -> !FILLERS.contains(word))
                        .toList());
    }

    static boolean isNegative(String text) {
        return NEGATION.matcher(text).find();
    }

    /** Counts the words of the first that the second has too, whole or cut short. */
    static int shared(String ours, String theirs) {
        return SHARED.computeIfAbsent(List.of(ours, theirs), key -> countShared(ours, theirs));
    }

    private static int countShared(String ours, String theirs) {
        List<String> others = of(theirs);
        return (int) of(ours).stream()
                .filter(word -> others.stream().anyMatch(other -> alike(word, other)))
                .count();
    }

    /** Tells whether they share a word, or one has the other's initials or runs its words together. */
    static boolean related(String ours, String theirs) {
        return shared(ours, theirs) > 0 || abbreviates(ours, theirs) || abbreviates(theirs, ours);
    }

    private static boolean abbreviates(String brief, String full) {
        String initials = of(full).stream().map(word -> word.substring(0, 1)).collect(Collectors.joining());
        String joined = String.join("", of(full));
        return of(brief).stream()
                .anyMatch(word ->
                        (word.length() > 1 && initials.contains(word)) || (word.length() > 2 && joined.contains(word)));
    }

    private static boolean alike(String one, String other) {
        int stem = Math.min(5, Math.min(one.length(), other.length()));
        return one.equals(other)
                || (stem > 2 && Character.isLetter(one.charAt(0)) && one.regionMatches(0, other, 0, stem));
    }
}
