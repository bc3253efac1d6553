package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.Fault;
import java.util.Random;

/** The naive model that the streams are held to: a string of the characters 0 and 1. */
public final class Bits {
    private Bits() {}

    /** Returns the low bits of a number. */
    public static String binary(long value, int width) {
        StringBuilder text = new StringBuilder();
        for (int i = width - 1; i >= 0; i--) {
            text.append(value >>> i & 1);
        }
        return text.toString();
    }

    /** Reads words of binary digits, or of hex digits after an {@code x}. A bar is padding up to the next octet. */
    public static String bits(String words) {
        StringBuilder text = new StringBuilder();
        for (String word : words.split(" ", -1)) {
            if (word.equals("|")) {
                text.append("0".repeat(-text.length() & 7));
            } else if (word.startsWith("x")) {
                word.chars().skip(1).forEach(digit -> text.append(binary(Character.digit(digit, 16), 4)));
            } else {
                text.append(word);
            }
        }
        return text.toString();
    }

    /** Returns bits without a pattern, which are the same in each run. */
    public static String noise(int count) {
        Random random = new Random(count);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(random.nextBoolean() ? '1' : '0');
        }
        return text.toString();
    }

    public static BitString bitString(String words) {
        String model = bits(words);
        byte[] packed = new byte[(model.length() + 7) / 8];
        for (int i = 0; i < model.length(); i++) {
            packed[i / 8] |= (byte) ((model.charAt(i) - '0') << (7 - i % 8));
        }
        return new BitString().set(packed, model.length());
    }

    public static OctetString octets(String hex) {
        return new OctetString().setHex(hex.replace(" ", ""));
    }

    public static <R extends BitReader> R load(R in, String words) {
        in.load(bitString(words));
        return in;
    }

    public static String written(BitWriter out) {
        out.octetsWritten(Integer.MAX_VALUE);
        char[] text = new char[out.position()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) ('0' + (out.buffer()[i / 8] >>> (7 - i % 8) & 1));
        }
        return new String(text);
    }

    /** Returns the fault of an action that must fail, as {@code path@bit: reason}. */
    public static String faultOf(Runnable action) {
        try {
            action.run();
        } catch (Fault fault) {
            return fault.path() + "@" + fault.bitOffset() + ": " + fault.reason();
        }
        throw new AssertionError("nothing failed");
    }
}
