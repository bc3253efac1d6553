package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two digits an octet, the first in its low half. Every code has a character, so none is lost. */
final class SemiOctets {
    static final SemiOctets DIALLED = new SemiOctets("0123456789*#abcf", 0);
    static final SemiOctets HEX = new SemiOctets("0123456789abcdef", 256);
    static final int FILLER = 15;

    /** The two characters of each octet, side by side. One constant table for both alphabets needs no bounds check. */
    private static final int[] PAIRS = Stream.of(DIALLED.digits, HEX.digits)
            .flatMapToInt(digits -> IntStream.range(0, 256)
                    .map(octet -> digits.charAt(octet & 15) << Character.SIZE | digits.charAt(octet >>> 4)))
            .toArray();

    private final String digits;
    private final int firstPair;

    private SemiOctets(String digits, int firstPair) {
        this.digits = digits;
        this.firstPair = firstPair;
    }

    static RuntimeException badCharacter(CodingOutput out, char c) {
        return out.fail("the character U+%04X cannot be sent here", c);
    }

    /** Stores the four digits of two octets at once, in a text that has room for them. */
    void put(int octets, Text target, int index) {
        Words.set(
                Storage.array(target),
                Character.BYTES * index,
                (long) PAIRS[(firstPair | octets >>> 8 & 0xff) & 511] << Integer.SIZE
                        | PAIRS[(firstPair | octets & 0xff) & 511]);
    }

    /** Puts the digits of all the octets that are left after so many characters, and returns the last digit's code. */
    int readAll(CodingInput in, Text target, int before) {
        int left = in.remaining() & ~7;
        int length = before + (left >>> 2);
        // A turn stores up to 16 characters, whatever it has read.
        Storage.resize(target, Character.SIZE * (length + 14L));
        long octets = 0;
        for (int index = before; left > 0; index += 14) {
            int width = Math.min(left, Words.STEP);
            octets = in.read(width);
            left -= width;
            long first = octets << -width;
            put((int) (first >>> 48), target, index);
            put((int) (first >>> 32), target, index + 4);
            if (width > Integer.SIZE) {
                put((int) (first >>> 16), target, index + 8);
                put((int) first, target, index + 12);
            }
        }
        keepFirst(target, length);
        return (int) octets >>> 4 & 15;
    }

    static void keepFirst(Text text, int length) {
        Storage.cut(text, Character.SIZE * length);
    }

    /** Writes the digits from an index on, and a filler after an odd one. They gather in a word, of up to seven octets. */
    void writeAll(CodingOutput out, Text value, int from) {
        int length = value.length();
        for (int i = from; i < length; ) {
            long octets = 0;
            int width = 0;
            for (; i < length && width < Words.STEP; i += 2, width += Byte.SIZE) {
                octets = octets << Byte.SIZE
                        | (i + 1 < length ? codeOf(out, value, i + 1) : FILLER) << 4
                        | codeOf(out, value, i);
            }
            out.write(octets, width);
        }
    }

    long codeOf(CodingOutput out, Text value, int index) {
        byte[] characters = Storage.array(value);
        char c = (char) (characters[2 * index] << 8 | characters[2 * index + 1] & 0xff);
        int code = c >= '0' && c <= '9' ? c - '0' : digits.indexOf(c);
        if (code < 0) {
            throw badCharacter(out, c);
        }
        return code;
    }
}
