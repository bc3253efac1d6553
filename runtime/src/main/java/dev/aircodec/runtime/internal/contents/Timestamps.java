package dev.aircodec.runtime.internal.contents;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;

/** The forms of UTCTime (X.680 47.3) and GeneralizedTime (X.680 46.3). */
public enum Timestamps {
    UTC("YYMMDDhhmm[ss] and Z, +hhmm or -hhmm"),
    GENERALIZED("YYYYMMDDhh[mm[ss]][.fraction] and perhaps Z, +hh[mm] or -hh[mm]");

    private static final String NO_TIME = "the text is not a time of the form %4$s";

    private final String form;

    Timestamps(String form) {
        this.form = form;
    }

    /** Fails unless a text that is to be sent has the form. */
    public void check(BitWriter out, Text text, String name) {
        if (!hasForm(text)) {
            throw out.fail(name, NO_TIME, 0, form);
        }
    }

    /** Fails unless a text that was read from a position on has the form. */
    public void check(BitReader in, Text text, int start, String name) {
        if (!hasForm(text)) {
            throw in.fail(name, start, NO_TIME, 0, form);
        }
    }

    private boolean hasForm(Text text) {
        int month = this == UTC ? 2 : 4;
        int digits = Characters.endOfDigits(text, 0);
        int clock = digits - month - 4;
        if (clock % 2 != 0 || clock < (this == UTC ? 4 : 2) || clock > 6) {
            return false;
        }
        int end = digits;
        if (this == GENERALIZED && end < text.length() && (text.charAt(end) == '.' || text.charAt(end) == ',')) {
            end = Characters.endOfDigits(text, end + 1);
        }
        return end != digits + 1
                && isIn(text, month, 1, 12)
                && isIn(text, month + 2, 1, 31)
                && isIn(text, month + 4, 0, 23)
                && (clock < 4 || isIn(text, month + 6, 0, 59))
                && (clock < 6 || isIn(text, month + 8, 0, 60))
                && isZone(text, end);
    }

    private boolean isZone(Text text, int start) {
        int length = text.length() - start;
        if (length <= 1) {
            return length == 0 ? this == GENERALIZED : text.charAt(start) == 'Z';
        }
        return (text.charAt(start) == '+' || text.charAt(start) == '-')
                && Characters.endOfDigits(text, start + 1) == text.length()
                && (length == 5 ? isIn(text, start + 3, 0, 59) : length == 3 && this == GENERALIZED)
                && isIn(text, start + 1, 0, 23);
    }

    private static boolean isIn(Text text, int at, int min, int max) {
        int number = 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0';
        return number >= min && number <= max;
    }
}
