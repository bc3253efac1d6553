package dev.aircodec.runtime.internal.contents;

import dev.aircodec.runtime.Text;

/** What the encodings of text and of times share. */
public final class Characters {
    public static final String NOT_IN_ALPHABET = "the character U+%04X is not in the permitted alphabet";

    private Characters() {}

    public static boolean isSurrogate(long code) {
        return code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
    }

    public static void appendNumber(Text target, long number, int minDigits) {
        if (number >= 10 || minDigits > 1) {
            appendNumber(target, number / 10, minDigits - 1);
        }
        target.append((char) ('0' + number % 10));
    }

    /** Returns the index of the first character from here on that is not a digit. */
    public static int endOfDigits(Text text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
