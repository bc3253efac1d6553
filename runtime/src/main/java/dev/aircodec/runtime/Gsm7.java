package dev.aircodec.runtime;

/** The packed GSM 7-bit default alphabet with its extension table (TS 23.038 6.1.2 and 6.2.1). */
public final class Gsm7 {
    private Gsm7() {}

    public static boolean canEncode(char c) {
        return Gsm7Alphabet.DEFAULT.canEncode(c);
    }

    /** Unpacks so many septets, and tells whether every escape among them was one of the extension table. */
    public static boolean unpack(OctetString packed, int septets, Text target) {
        return Gsm7Alphabet.DEFAULT.unpack(packed, 0, Math.max(0, septets), target);
    }

    /**
     * Packs text with zeros after it, and returns the number of septets.
     *
     * @throws IllegalArgumentException if the alphabet lacks a character, before anything is changed
     */
    public static int pack(CharSequence text, OctetString target) {
        return Gsm7Alphabet.DEFAULT.pack(text, 0, target);
    }

    /** Unpacks a USSD string, without the carriage return that fills a last septet (6.1.2.3.1). */
    public static Text unpackUssd(OctetString packed, Text target) {
        int septets = 8 * packed.length() / 7;
        unpack(
                packed,
                septets > 0 && septets % 8 == 0 && Gsm7Alphabet.septet(packed, 7 * (septets - 1)) == '\r'
                        ? septets - 1
                        : septets,
                target);
        return target;
    }

    public static String unpackUssd(OctetString packed) {
        return unpackUssd(packed, new Text()).toString();
    }

    /** Packs a USSD string, with a carriage return where a receiver would otherwise misread its end. */
    public static OctetString packUssd(CharSequence text, OctetString target) {
        int septets = pack(text, target);
        if (septets % 8 == 7 || (septets > 0 && septets % 8 == 0 && text.charAt(text.length() - 1) == '\r')) {
            Gsm7Alphabet.append(target, 7 * septets, '\r');
        }
        return target;
    }
}
