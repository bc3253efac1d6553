package dev.aircodec.runtime.internal.contents;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The contents octets of a REAL (X.690 8.5), written in the canonical form of 11.3. */
public final class RealContents {
    private static final int PLUS_INFINITY = 0x40;
    private static final int MINUS_INFINITY = 0x41;
    private static final int NOT_A_NUMBER = 0x42;
    private static final int MINUS_ZERO = 0x43;
    private static final int FRACTION_BITS = 52;
    private static final Pattern ISO_6093 =
            Pattern.compile(" *[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?");

    private RealContents() {}

    public static void encode(double value, OctetString out) {
        out.clear();
        long bits = Double.doubleToRawLongBits(value);
        if (Double.isNaN(value)) {
            out.append((byte) NOT_A_NUMBER);
        } else if (Double.isInfinite(value)) {
            out.append((byte) (value > 0 ? PLUS_INFINITY : MINUS_INFINITY));
        } else if (bits == Long.MIN_VALUE) {
            out.append((byte) MINUS_ZERO);
        } else if (bits != 0) {
            int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
            long mantissa = (long) Math.scalb(Math.abs(value), -exponent);
            exponent += Long.numberOfTrailingZeros(mantissa);
            mantissa >>>= Long.numberOfTrailingZeros(mantissa);
            boolean longExponent = exponent != (byte) exponent;
            out.append((byte) (0x80 | (value < 0 ? 0x40 : 0) | (longExponent ? 1 : 0)));
            if (longExponent) {
                out.append((byte) (exponent >> 8));
            }
            out.append((byte) exponent);
            for (int shift = (Words.widthOf(mantissa) - 1) & ~7; shift >= 0; shift -= 8) {
                out.append((byte) (mantissa >>> shift));
            }
        }
    }

    public static double decode(OctetString contents, BitReader in, int start, String name) {
        if (contents.length() == 0) {
            return 0;
        }
        int first = contents.get(0) & 0xff;
        if (first == NOT_A_NUMBER && contents.length() == 1) {
            return Double.NaN;
        }
        double value = first >= 0x80 ? binary(contents, first) : first >= 0x40 ? special(contents) : decimal(contents);
        if (Double.isNaN(value)) {
            throw in.fail(name, start, "the contents are not those of a REAL", 0, "");
        }
        return value;
    }

    // The three forms give NaN for contents that are malformed.

    private static double special(OctetString contents) {
        return switch (contents.length() == 1 ? contents.get(0) : 0) {
            case PLUS_INFINITY -> Double.POSITIVE_INFINITY;
            case MINUS_INFINITY -> Double.NEGATIVE_INFINITY;
            case MINUS_ZERO -> -0.0;
            default -> Double.NaN;
        };
    }

    private static double binary(OctetString contents, int first) {
        int base = first >>> 4 & 3;
        int at = 1;
        int exponentOctets = (first & 3) + 1;
        if (exponentOctets == 4 && contents.length() > 1) {
            exponentOctets = contents.get(at++) & 0xff;
        }
        if (base == 3 || exponentOctets == 0 || at + exponentOctets >= contents.length()) {
            return Double.NaN;
        }
        long exponent = contents.get(at++);
        for (int i = 1; i < exponentOctets; i++) {
            exponent = saturate(exponent << 8 | (contents.get(at++) & 0xff));
        }
        exponent = exponent * (base == 0 ? 1 : base + 2) + (first >>> 2 & 3);
        long mantissa = 0;
        for (; at < contents.length(); at++) {
            if (mantissa >>> 55 == 0) {
                mantissa = mantissa << 8 | (contents.get(at) & 0xff);
            } else {
                // The lowest bit remembers what was cut, so that the conversion rounds correctly.
                mantissa |= contents.get(at) == 0 ? 0 : 1;
                exponent += 8;
            }
        }
        double magnitude = Math.scalb((double) mantissa, (int) saturate(exponent));
        return (first & 0x40) == 0 ? magnitude : -magnitude;
    }

    /** Rounding a decimal correctly is left to the JDK, so this form allocates once it looks like a number. */
    private static double decimal(OctetString contents) {
        if (contents.get(0) < 1 || contents.get(0) > 3) {
            return Double.NaN;
        }
        for (int i = 1; i < contents.length(); i++) {
            if ("0123456789+-.,eE ".indexOf(contents.get(i)) < 0) {
                return Double.NaN;
            }
        }
        String text = new String(Storage.array(contents), 1, contents.length() - 1, StandardCharsets.US_ASCII);
        return ISO_6093.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    private static long saturate(long exponent) {
        return Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, exponent));
    }
}
