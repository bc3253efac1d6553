package dev.aircodec.compiler.java.plan;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Spells a spec's names in Java. These rules are part of the API: see {@code docs/api.md}. */
public final class Identifiers {
    /** A plural acronym ({@code IEs}), an acronym, or a word; digits stay with what is before them. */
    private static final Pattern WORD =
            Pattern.compile("[A-Z]{2,}s(?![a-z])[0-9]*|[A-Z]+(?![a-z])(?:[0-9][a-z0-9]*)?|[A-Z]?[a-z0-9]+");

    /** The first letter of an acronym, which ASN.1 has in lower case at the start of {@code tAI} or {@code nR-CGI}. */
    private static final Pattern LOWERED = Pattern.compile("(?<![A-Za-z0-9])[a-z](?=[A-Z](?![a-z]))");

    /** The start of {@code kHz15}, which a constant keeps as one word. */
    private static final Pattern UNIT_PREFIX = Pattern.compile("(?<![A-Za-z0-9])[a-z][A-Z][a-z]");

    private Identifiers() {}

    /** {@code DL-DCCH-Message} becomes {@code DlDcchMessage}. The result may start with a digit. */
    public static String upperCamel(String name) {
        StringBuilder text = new StringBuilder();
        for (String word : words(name)) {
            if (!text.isEmpty()
                    && Character.isDigit(text.charAt(text.length() - 1))
                    && Character.isDigit(word.charAt(0))) {
                text.append('_');
            }
            text.append(Character.toUpperCase(word.charAt(0)))
                    .append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return text.toString();
    }

    static String className(String name) {
        return legal(upperCamel(name));
    }

    static String fieldName(String stem) {
        String name = legal(Character.toLowerCase(stem.charAt(0)) + stem.substring(1));
        return SourceVersion.isKeyword(name) ? name + "_" : name;
    }

    /** {@code event-a3} and {@code eventA3} become {@code EVENT_A3}. */
    public static String constantName(String name) {
        String joined =
                UNIT_PREFIX.matcher(name).replaceAll(unit -> unit.group().toLowerCase(Locale.ROOT));
        return legal(String.join("_", words(joined)).toUpperCase(Locale.ROOT));
    }

    private static List<String> words(String name) {
        String raised = LOWERED.matcher(name).replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
        List<String> words =
                WORD.matcher(raised).results().map(found -> found.group()).toList();
        return words.isEmpty() ? List.of("Unnamed") : words;
    }

    private static String legal(String name) {
        return Character.isDigit(name.charAt(0)) ? "_" + name : name;
    }
}
