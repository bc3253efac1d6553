package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.internal.bits.Storage;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Packs and unpacks characters of seven bits, the first in the low bits of an octet (TS 23.038 6.1.2.1). */
final class Septets {
    /** So many bits are moved at once, which leaves room in a word for those of two septets. */
    private static final int STEP = 48;

    private static final VarHandle CHARACTERS =
            MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.BIG_ENDIAN);

    private Septets() {}

    /** Reads all the octets that are left, which have so many fill bits, then so many septets, and then zeros. */
    static void read(CodingInput in, int fill, int septets, SmsAlphabet basic, SmsAlphabet extension, Text target) {
        Storage.resize(target, (long) Character.SIZE * septets);
        byte[] characters = Storage.array(target);
        int held = Math.min(in.remaining(), STEP);
        long bits = next(in, held);
        boolean usual = (bits & (1 << fill) - 1) == 0;
        bits >>>= fill;
        held -= fill;
        boolean escapes = false;
        for (int i = 0; i < septets; i++) {
            if (held < 7) {
                int width = Math.min(in.remaining(), STEP);
                bits |= next(in, width) << held;
                held += width;
            }
            int code = (int) bits & 0x7f;
            bits >>>= 7;
            held -= 7;
            escapes |= code == SmsAlphabet.ESCAPE;
            put(characters, i, basic.charAt(code));
        }
        if (escapes) {
            usual &= resolveEscapes(basic, extension, target);
        }
        if (in.read(in.remaining()) != 0 || bits != 0 || !usual) {
            in.markUnusual();
        }
    }

    /** Stores a character in a text's array, which has room for it. */
    static void put(byte[] characters, int index, char c) {
        CHARACTERS.set(characters, Character.BYTES * index, c);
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

    /**
     * Replaces each escape and the character after it, and tells whether an encoder would send them so. A code that the
     * extension table lacks reads as if no escape had come, and an escape without one as a space (6.2.1.1).
     */
    private static boolean resolveEscapes(SmsAlphabet basic, SmsAlphabet extension, Text text) {
        boolean usual = true;
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == SmsAlphabet.NONE) {
                c = ++i < text.length() ? text.charAt(i) : SmsAlphabet.NONE;
                char extended = c == SmsAlphabet.NONE ? c : extension.charAt(basic.codeOf(c));
                usual &= extended != SmsAlphabet.NONE && basic.codeOf(extended) < 0;
                c = extended != SmsAlphabet.NONE ? extended : c != SmsAlphabet.NONE ? c : ' ';
            }
            put(Storage.array(text), length++, c);
        }
        Storage.cut(text, Character.SIZE * length);
        return usual;
    }

    /** Reads whole octets, and returns them with the first as the lowest. */
    static long next(CodingInput in, int width) {
        return Long.reverseBytes(in.read(width) << -width);
    }
}
