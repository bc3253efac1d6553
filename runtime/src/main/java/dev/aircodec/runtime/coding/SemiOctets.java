package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.stream.IntStream;

/** Two digits an octet, the first in its low half. Every code has a character, so none is lost. */
final class SemiOctets {
    static final SemiOctets DIALLED = new SemiOctets("0123456789*#abcf");
    static final SemiOctets HEX = new SemiOctets("0123456789abcdef");
    static final int FILLER = 15;

    private final String digits;

    /** The two characters of each octet, side by side. */
    private final int[] pairs;

    private SemiOctets(String digits) {
        this.digits = digits;
        this.pairs = IntStream.range(0, 256)
                .map(octet -> digits.charAt(octet & 15) << Character.SIZE | digits.charAt(octet >>> 4))
                .toArray();
    }

    static RuntimeException badCharacter(CodingOutput out, char c) {
        return out.fail("the character U+%04X cannot be sent here", c);
    }

    /** Stores the four digits of two octets at once, in a text that has room for them. */
    void put(int octets, Text target, int index) {
        Words.set(
                Storage.array(target),
                Character.BYTES * index,
                (long) pairs[octets >>> 8 & 0xff] << Integer.SIZE | pairs[octets & 0xff]);
    }

    /** Puts the digits of all the octets that are left after so many characters, and returns the last digit's code. */
    int readAll(CodingInput in, Text target, int before) {
        int length = before + 2 * (in.remaining() >>> 3);
        Storage.resize(target, (long) Character.SIZE * length);
        int last = 0;
        int index = before;
        // The JIT unrolls no loop that steps like this, and an unrolled one is too big to be inlined.
        for (int done = 0; index + 4 <= length; done = (done | 3) + 1, index = before + done) {
            last = (int) in.read(16);
            put(last, target, index);
        }
        if (index < length) {
            last = (int) in.read(8);
            put(last << 8, target, index);
        }
        return last >>> 4 & 15;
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
