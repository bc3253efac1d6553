package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.Locale;
import java.util.Objects;

/**
 * An alphabet of seven bits with its extension table, and its packing: the first septet goes into the low bits of an
 * octet (TS 23.038 6.1.2.1 and 6.2.1). Instances are immutable. {@link Gsm7} is the short way to the default one.
 */
public final class Gsm7Alphabet {
    private static final int CODES = 128;
    private static final int ESCAPE = 0x1b;

    /** What the table has for the escape, and for a code that the extension table lacks. */
    private static final char NONE = '\uffff';

    public static final Gsm7Alphabet DEFAULT = new Gsm7Alphabet(
                    ("@\u00a3$\u00a5\u00e8\u00e9\u00f9\u00ec\u00f2\u00c7\n\u00d8\u00f8\r\u00c5\u00e5"
                                    + "\u0394_\u03a6\u0393\u039b\u03a9\u03a0\u03a8\u03a3\u0398\u039e" + NONE
                                    + "\u00c6\u00e6\u00df\u00c9 !\"#\u00a4%&'()*+,-./0123456789:;<=>?"
                                    + "\u00a1ABCDEFGHIJKLMNOPQRSTUVWXYZ\u00c4\u00d6\u00d1\u00dc\u00a7"
                                    + "\u00bfabcdefghijklmnopqrstuvwxyz\u00e4\u00f6\u00f1\u00fc\u00e0"
                                    + String.valueOf(NONE).repeat(CODES))
                            .toCharArray())
            .withExtensions("\f^{}\\[~]|\u20ac", 0x0a, 0x14, 0x28, 0x29, 0x2f, 0x3c, 0x3d, 0x3e, 0x40, 0x65);

    /** The characters by their codes, and after those the ones of the extension table. */
    private final char[] characters;

    /** Where the first 256 characters stand among those, or -1. */
    private final short[] latin = new short[256];

    private Gsm7Alphabet(char[] characters) {
        this.characters = characters;
        for (char c = 0; c < latin.length; c++) {
            latin[c] = (short) search(c);
        }
    }

    /** Returns an alphabet that has these characters at these codes, as a national locking shift gives one. */
    public Gsm7Alphabet withCharacters(String replacements, int... codes) {
        return with(0, replacements, codes);
    }

    /** The same for the extension table, as a national single shift gives one. */
    public Gsm7Alphabet withExtensions(String replacements, int... codes) {
        return with(CODES, replacements, codes);
    }

    public boolean canEncode(char c) {
        return indexOf(c) >= 0;
    }

    /**
     * Unpacks so many septets after so many fill bits, and tells whether {@link #pack} would give the same septets. A code
     * that the extension table lacks reads as if no escape had come, and an escape without a code as a space.
     */
    public boolean unpack(OctetString packed, int fill, int septets, Text target) {
        Objects.checkFromIndexSize(fill, 7L * septets, 8L * packed.length());
        Storage.resize(target, (long) Character.SIZE * septets);
        boolean usual = true;
        int length = 0;
        for (int i = 0; i < septets; i++) {
            char c = characters[septet(packed, fill + 7 * i)];
            if (c == NONE) {
                int code = ++i < septets ? septet(packed, fill + 7 * i) : ESCAPE;
                char extended = characters[CODES + code];
                usual &= indexOf(extended) == CODES + code;
                c = extended != NONE ? extended : code != ESCAPE ? characters[code] : ' ';
            }
            target.put(length++, c);
        }
        Storage.cut(target, Character.SIZE * length);
        return usual;
    }

    /**
     * Packs text after up to seven fill bits, which are zeros like those after it, and returns the number of septets.
     *
     * @throws IllegalArgumentException if the alphabet lacks a character, before anything is changed
     */
    public int pack(CharSequence text, int fill, OctetString target) {
        Objects.checkIndex(fill, Byte.SIZE);
        for (int i = 0; i < text.length(); i++) {
            if (!canEncode(text.charAt(i))) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT, "the GSM 7-bit alphabet has no character U+%04X", (int) text.charAt(i)));
            }
        }
        target.clear();
        if (fill > 0) {
            target.append((byte) 0);
        }
        int septets = 0;
        for (int i = 0; i < text.length(); i++) {
            int index = indexOf(text.charAt(i));
            if (index >= CODES) {
                append(target, fill + 7 * septets++, ESCAPE);
            }
            append(target, fill + 7 * septets++, index % CODES);
        }
        return septets;
    }

    /** Returns the septet that starts at a bit. */
    static int septet(OctetString packed, int bit) {
        return (int) Long.reverseBytes(Words.get(Storage.array(packed), bit >>> 3)) >>> (bit & 7) & 0x7f;
    }

    /** Adds a septet at a bit, before which all is packed. */
    static void append(OctetString target, int bit, int code) {
        int shift = bit & 7;
        if (shift > 0) {
            target.set(target.length() - 1, (byte) (target.get(target.length() - 1) | code << shift));
        }
        if (shift != 1) {
            target.append((byte) (shift == 0 ? code : code >>> (8 - shift)));
        }
    }

    private Gsm7Alphabet with(int table, String replacements, int[] codes) {
        if (replacements.length() != codes.length) {
            throw new IllegalArgumentException(replacements.length() + " characters need as many codes");
        }
        char[] changed = characters.clone();
        for (int i = 0; i < codes.length; i++) {
            changed[table + Objects.checkIndex(codes[i], CODES)] = replacements.charAt(i);
        }
        return new Gsm7Alphabet(changed);
    }

    private int indexOf(char c) {
        return c < latin.length ? latin[c] : search(c);
    }

    private int search(char c) {
        for (int index = 0; c != NONE && index < characters.length; index++) {
            if (characters[index] == c) {
                return index;
            }
        }
        return -1;
    }
}
