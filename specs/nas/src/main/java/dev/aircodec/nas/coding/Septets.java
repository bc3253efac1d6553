package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** Packs and unpacks characters of seven bits, the first in the low bits of an octet (TS 23.038 6.1.2.1). */
final class Septets {
    /** So many bits are moved at once, which leaves room in a word for those of two septets. */
    private static final int STEP = 48;

    private Septets() {}

    /** Reads all the octets that are left, which have so many fill bits, then so many septets, and then zeros. */
    static void read(CodingInput in, int fill, int septets, SmsAlphabet basic, SmsAlphabet extension, Text target) {
        target.clear();
        int held = Math.min(in.remaining(), STEP);
        long bits = next(in, held);
        boolean usual = (bits & (1 << fill) - 1) == 0;
        bits >>>= fill;
        held -= fill;
        boolean escaped = false;
        for (int i = 0; i < septets; i++) {
            if (held < 7) {
                int width = Math.min(in.remaining(), STEP);
                bits |= next(in, width) << held;
                held += width;
            }
            int code = (int) bits & 0x7f;
            bits >>>= 7;
            held -= 7;
            if (escaped) {
                usual &= appendEscaped(code, basic, extension, target);
                escaped = false;
            } else if (code == SmsAlphabet.ESCAPE) {
                escaped = true;
            } else {
                target.append(basic.charAt(code));
            }
        }
        if (escaped) {
            target.append(' ');
        }
        if (in.read(in.remaining()) != 0 || bits != 0 || escaped || !usual) {
            in.markUnusual();
        }
    }

    /** Writes so many fill bits and the text, and returns how many zeros fill its last octet. */
    static int write(CodingOutput out, int fill, SmsAlphabet basic, SmsAlphabet extension, Text value) {
        long bits = 0;
        int held = fill;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int code = basic.codeOf(c);
            if (code < 0) {
                code = extension.codeOf(c);
                if (code < 0) {
                    throw out.fail("the 7-bit alphabet has no character U+%04X", Character.codePointAt(value, i));
                }
                bits |= (long) SmsAlphabet.ESCAPE << held;
                held += 7;
            }
            bits |= (long) code << held;
            held += 7;
            if (held >= STEP) {
                out.write(Long.reverseBytes(bits) >>> -STEP, STEP);
                bits >>>= STEP;
                held -= STEP;
            }
        }
        int width = held + 7 & ~7;
        out.write(Long.reverseBytes(bits) >>> -width, width);
        return width - held;
    }

    /** A code that the extension table lacks reads as if no escape had come (6.2.1.1). Tells whether it is sent so. */
    private static boolean appendEscaped(int code, SmsAlphabet basic, SmsAlphabet extension, Text target) {
        if (!extension.has(code)) {
            target.append(basic.has(code) ? basic.charAt(code) : ' ');
            return false;
        }
        target.append(extension.charAt(code));
        return basic.codeOf(extension.charAt(code)) < 0;
    }

    /** Reads whole octets, and returns them with the first as the lowest. */
    private static long next(CodingInput in, int width) {
        return Long.reverseBytes(in.read(width) << -width);
    }
}
