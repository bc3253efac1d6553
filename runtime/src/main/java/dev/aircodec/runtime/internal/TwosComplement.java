package dev.aircodec.runtime.internal;

/** Arithmetic on big-endian integers of any length, without the allocation of {@code BigInteger}. */
public final class TwosComplement {
    private TwosComplement() {}

    /** Drops leading octets that only repeat the sign. Zero is left with none. */
    public static void normalize(ByteStorage value) {
        byte[] data = value.data;
        int length = value.byteLength();
        int skip = 0;
        while (skip + 1 < length && data[skip] == data[skip + 1] >> 7) {
            skip++;
        }
        if (skip + 1 == length && data[skip] == 0) {
            skip++;
        }
        System.arraycopy(data, skip, data, 0, length - skip);
        value.bitLength = 8 * (length - skip);
    }

    public static int compare(ByteStorage a, ByteStorage b) {
        int order = Integer.compare(sign(a), sign(b));
        for (int i = Math.max(a.byteLength(), b.byteLength()) - 1; i >= 0 && order == 0; i--) {
            order = Integer.compare(octet(a, i, sign(a)), octet(b, i, sign(b)));
        }
        return order;
    }

    /** Adds an unsigned offset to a base. */
    static void add(ByteStorage base, ByteStorage offset, ByteStorage sum) {
        combine(base, offset, 0, 1, sum);
    }

    static void subtract(ByteStorage a, ByteStorage b, ByteStorage difference) {
        combine(a, b, sign(b), -1, difference);
    }

    /** Returns the octet of weight 256^i; past the top, that is the fill. */
    static int octet(ByteStorage value, int i, int fill) {
        int length = value.byteLength();
        return (i < length ? value.data[length - 1 - i] : fill) & 0xff;
    }

    private static void combine(ByteStorage a, ByteStorage b, int fill, int factor, ByteStorage result) {
        int length = Math.max(a.byteLength(), b.byteLength()) + 2;
        result.resize(8L * length);
        int carry = 0;
        for (int i = 0; i < length; i++) {
            carry += octet(a, i, sign(a)) + factor * octet(b, i, fill);
            result.data[length - 1 - i] = (byte) carry;
            carry >>= 8;
        }
        normalize(result);
    }

    private static int sign(ByteStorage value) {
        return value.bitLength == 0 ? 0 : value.data[0] >> 7;
    }
}
