package dev.aircodec.compiler.source;

import java.util.Locale;
import java.util.regex.Pattern;

/** The forms in which names are shown and compared. */
public final class Spelling {
    private static final Pattern NOT_SIGNIFICANT = Pattern.compile("[^\\p{L}\\p{N}]");

    private Spelling() {}

    /** Returns a text with single spaces between its words. */
    public static String singleSpaced(String text) {
        return text.replaceAll("[\\s\\h]+", " ").strip();
    }

    /** Returns what names outside ASN.1 are compared by: case, spacing and punctuation vary in the standards' text. */
    public static String looseKey(String name) {
        return NOT_SIGNIFICANT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
