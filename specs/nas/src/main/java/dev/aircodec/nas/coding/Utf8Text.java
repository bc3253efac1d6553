package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** Text in UTF-8, which takes the rest of its IE. */
public final class Utf8Text implements Coding<Text> {
    public Utf8Text() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        while (in.remaining() >= Byte.SIZE) {
            int first = (int) in.read(Byte.SIZE);
            int character = first < 0x80 ? first : readRest(in, first);
            if (character < 0) {
                throw in.fail("the octets from 0x%02x on are no character of UTF-8", first);
            }
            target.appendCodePoint(character);
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0; i < value.length(); ) {
            int character = Character.codePointAt(value, i);
            if (isSurrogate(character)) {
                throw out.fail("U+%04X is half of a character", character);
            }
            int further = furtherOctets(character);
            out.write(further == 0 ? character : (0xff80 >>> further & 0xff) | character >>> 6 * further, Byte.SIZE);
            for (int left = further - 1; left >= 0; left--) {
                out.write(0x80 | character >>> 6 * left & 0x3f, Byte.SIZE);
            }
            i += Character.charCount(character);
        }
    }

    /** Returns the character that starts with an octet above 0x7f, or -1. */
    private static int readRest(CodingInput in, int first) {
        int further = Integer.numberOfLeadingZeros(~(first << 24)) - 1;
        if (further < 1 || further > 3) {
            return -1;
        }
        int character = first & 0x3f >>> further;
        for (int i = 0; i < further; i++) {
            int next = in.remaining() < Byte.SIZE ? 0 : (int) in.read(Byte.SIZE);
            if (next >>> 6 != 2) {
                return -1;
            }
            character = character << 6 | next & 0x3f;
        }
        boolean shortest = furtherOctets(character) == further;
        return shortest && Character.isValidCodePoint(character) && !isSurrogate(character) ? character : -1;
    }

    private static int furtherOctets(int character) {
        return character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    }

    private static boolean isSurrogate(int character) {
        return character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
    }
}
