package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.stream.IntStream;

/** Codings of two digits an octet, the first in its low half. Every code has a character, so none is lost. */
final class DigitRules {
    private static final String DIALLED = "0123456789*#abcf";
    private static final String HEX = "0123456789abcdef";
    private static final int FILLER = 15;
    private static final int[] DIALLED_PAIRS = pairs(DIALLED);
    private static final int[] HEX_PAIRS = pairs(HEX);

    private DigitRules() {}

    static final class Dialled extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            if (readPairs(in, DIALLED_PAIRS, target, 0) >>> 4 == FILLER) {
                Storage.cut(target, Storage.bits(target) - (Character.SIZE));
            }
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            if (value.length() % 2 == 0 && value.length() > 0 && value.charAt(value.length() - 1) == 'f') {
                throw badCharacter(out, 'f', name);
            }
            writePairs(out, DIALLED, value, 0, name);
        }
    }

    static final class Identity extends TextValueRule {
        private final int type;

        Identity(int type) {
            this.type = type;
        }

        @Override
        public void read(GsmReader in, Text target, String name) {
            int first = (int) in.read(8, name);
            int last = readPairs(in, HEX_PAIRS, target, 1);
            Storage.array(target)[0] = 0;
            Storage.array(target)[1] = (byte) HEX.charAt(first >>> 4);
            boolean odd = (first & 8) != 0;
            if ((first & 7) != type || (!odd && (target.length() == 1 || last >>> 4 != FILLER))) {
                throw in.fail("this is not an identity of type %d with its filler", type)
                        .within(name);
            }
            Storage.cut(target, Storage.bits(target) - (odd ? 0 : Character.SIZE));
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            if (value.length() == 0) {
                throw out.fail(name, "the identity has no digits");
            }
            out.write(code(out, HEX, value, 0, name) << 4 | (value.length() & 1) << 3 | type, 8);
            writePairs(out, HEX, value, 1, name);
        }
    }

    static final class CountryCode extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            int bits = (int) in.read(16, name);
            Storage.resize(target, 3L * Character.SIZE);
            Words.set(
                    Storage.array(target),
                    0,
                    (long) HEX_PAIRS[bits >>> 8] << Integer.SIZE | HEX_PAIRS[bits & 0xff] & 0xffff_0000L);
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            if (value.length() != 3) {
                throw out.fail(name, "an MCC has three digits, not %d", value.length(), "");
            }
            out.write(
                    code(out, HEX, value, 1, name) << 12
                            | code(out, HEX, value, 0, name) << 8
                            | code(out, HEX, value, 2, name),
                    16);
        }
    }

    static final class NetworkCode extends TextValueRule {
        @Override
        public void read(GsmReader in, Text target, String name) {
            if (in.position() < 16) {
                throw in.fail("an MNC must follow an MCC", 0).within(name);
            }
            in.seek(in.position() - 8);
            int bits = (int) in.read(16, name);
            Storage.resize(target, 3L * Character.SIZE);
            Words.set(
                    Storage.array(target),
                    0,
                    (long) HEX_PAIRS[bits & 0xff] << Integer.SIZE | (long) HEX.charAt(bits >>> 12) << Character.SIZE);
            Storage.cut(target, Storage.bits(target) - (bits >>> 12 == FILLER ? Character.SIZE : 0));
        }

        @Override
        public void write(GsmWriter out, Text value, String name) {
            if (value.length() < 2 || value.length() > 3 || out.position() < 16) {
                throw out.fail(name, "an MNC follows an MCC and has two or three digits, not %d", value.length(), "");
            }
            out.patch(out.position() - 8, value.length() == 2 ? FILLER : code(out, HEX, value, 2, name), 4);
            out.write(code(out, HEX, value, 1, name) << 4 | code(out, HEX, value, 0, name), 8);
        }
    }

    /** Puts the digits of the window's other octets after so many characters, and returns the last octet. */
    private static int readPairs(GsmReader in, int[] pairs, Text target, int before) {
        int from = in.position();
        int octets = in.remaining() >>> 3;
        putPairs(in.buffer(), from >>> 3, from & 7, octets, pairs, target, before);
        in.seek(from + 8 * octets);
        return octets == 0 ? 0 : (int) (Words.get(in.buffer(), (in.position() >>> 3) - 1) << (from & 7) >>> 56);
    }

    /** Stores four characters at a time. */
    private static void putPairs(byte[] data, int at, int shift, int octets, int[] pairs, Text target, int before) {
        Storage.resize(target, (before + 2L * octets) * Character.SIZE);
        // The JIT unrolls no loop that steps like this, and an unrolled one is too big to be inlined.
        for (int i = 0; i < octets; i = (i | 1) + 1) {
            long bits = Words.get(data, at + i) << shift;
            Words.set(
                    Storage.array(target),
                    2 * before + 4 * i,
                    (long) pairs[(int) (bits >>> 56)] << Integer.SIZE | pairs[(int) (bits >>> 48) & 0xff]);
        }
    }

    private static void writePairs(GsmWriter out, String digits, Text value, int from, String name) {
        for (int i = from; i < value.length(); i += 2) {
            out.write(
                    (i + 1 < value.length() ? code(out, digits, value, i + 1, name) : FILLER) << 4
                            | code(out, digits, value, i, name),
                    8);
        }
    }

    private static long code(GsmWriter out, String digits, Text value, int index, String name) {
        char c = value.charAt(index);
        int code = c >= '0' && c <= '9' ? c - '0' : digits.indexOf(c);
        if (code < 0) {
            throw TextValueRule.badCharacter(out, c, name);
        }
        return code;
    }

    private static int[] pairs(String digits) {
        return IntStream.range(0, 256)
                .map(octet -> digits.charAt(octet & 15) << Character.SIZE | digits.charAt(octet >>> 4))
                .toArray();
    }
}
