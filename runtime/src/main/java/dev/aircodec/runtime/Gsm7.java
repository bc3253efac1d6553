package dev.aircodec.runtime;

import java.util.Locale;

/** The packed GSM 7-bit default alphabet with its extension table (TS 23.038 6.1.2 and 6.2.1). */
public final class Gsm7 {
    private static final int ESCAPE = 0x1b;
    private static final String ALPHABET =
            "@\u00a3$\u00a5\u00e8\u00e9\u00f9\u00ec\u00f2\u00c7\n\u00d8\u00f8\r\u00c5\u00e5"
                    + "\u0394_\u03a6\u0393\u039b\u03a9\u03a0\u03a8\u03a3\u0398\u039e \u00c6\u00e6\u00df\u00c9"
                    + " !\"#\u00a4%&'()*+,-./0123456789:;<=>?"
                    + "\u00a1ABCDEFGHIJKLMNOPQRSTUVWXYZ\u00c4\u00d6\u00d1\u00dc\u00a7"
                    + "\u00bfabcdefghijklmnopqrstuvwxyz\u00e4\u00f6\u00f1\u00fc\u00e0";
    private static final String EXTENDED = "\f^{}\\[~]|\u20ac";
    private static final String EXTENDED_CODES = "\n\u0014()/<=>@e";

    private Gsm7() {}

    public static boolean canEncode(char c) {
        return ALPHABET.indexOf(c) >= 0 || EXTENDED.indexOf(c) >= 0;
    }

    /** Unpacks so many septets, and tells whether every escape among them was one of the extension table. */
    public static boolean unpack(OctetString packed, int septets, Text target) {
        boolean known = true;
        target.clear();
        for (int i = 0; i < septets; i++) {
            int code = septet(packed, i);
            if (code != ESCAPE) {
                target.append(ALPHABET.charAt(code));
                continue;
            }
            code = ++i < septets ? septet(packed, i) : ESCAPE;
            int extended = EXTENDED_CODES.indexOf(code);
            known &= extended >= 0;
            target.append(extended >= 0 ? EXTENDED.charAt(extended) : ALPHABET.charAt(code));
        }
        return known;
    }

    /**
     * Packs text with zeros after it, and returns the number of septets.
     *
     * @throws IllegalArgumentException if the alphabet lacks a character, before anything is changed
     */
    public static int pack(CharSequence text, OctetString target) {
        return pack(text, target, false);
    }

    /** Unpacks a USSD string, without the carriage return that fills a last septet (6.1.2.3.1). */
    public static Text unpackUssd(OctetString packed, Text target) {
        int septets = 8 * packed.length() / 7;
        unpack(
                packed,
                septets > 0 && septets % 8 == 0 && septet(packed, septets - 1) == '\r' ? septets - 1 : septets,
                target);
        return target;
    }

    public static String unpackUssd(OctetString packed) {
        return unpackUssd(packed, new Text()).toString();
    }

    /** Packs a USSD string, with a carriage return where a receiver would otherwise misread its end. */
    public static OctetString packUssd(CharSequence text, OctetString target) {
        pack(text, target, true);
        return target;
    }

    private static int pack(CharSequence text, OctetString target, boolean ussd) {
        for (int i = 0; i < text.length(); i++) {
            if (!canEncode(text.charAt(i))) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT, "the GSM 7-bit alphabet has no character U+%04X", (int) text.charAt(i)));
            }
        }
        target.clear();
        int septets = 0;
        for (int i = 0; i < text.length(); i++) {
            int code = ALPHABET.lastIndexOf(text.charAt(i));
            if (code < 0) {
                append(target, septets++, ESCAPE);
            }
            append(target, septets++, code >= 0 ? code : EXTENDED_CODES.charAt(EXTENDED.indexOf(text.charAt(i))));
        }
        if (ussd && (septets % 8 == 7 || (septets > 0 && septets % 8 == 0 && text.charAt(text.length() - 1) == '\r'))) {
            append(target, septets++, '\r');
        }
        return septets;
    }

    private static int septet(OctetString packed, int index) {
        int at = 7 * index / 8;
        int pair = packed.get(at) & 0xff | (at + 1 < packed.length() ? packed.get(at + 1) << 8 : 0);
        return pair >>> 7 * index % 8 & 0x7f;
    }

    private static void append(OctetString target, int index, int code) {
        int shift = 7 * index % 8;
        if (shift > 0) {
            target.set(target.length() - 1, (byte) (target.get(target.length() - 1) | code << shift));
        }
        if (shift != 1) {
            target.append((byte) (shift == 0 ? code : code >>> (8 - shift)));
        }
    }
}
