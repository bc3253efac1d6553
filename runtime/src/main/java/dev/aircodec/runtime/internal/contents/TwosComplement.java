package dev.aircodec.runtime.internal.contents;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Storage;

/** Arithmetic on big-endian integers of any length, without the allocation of {@code BigInteger}. */
public final class TwosComplement {
    private TwosComplement() {}

    /** Drops leading octets that only repeat the sign. Zero is left with none. */
    public static void normalize(ByteStorage value) {
        byte[] data = Storage.array(value);
        int length = Storage.octets(value);
        int skip = 0;
        while (skip + 1 < length && data[skip] == data[skip + 1] >> 7) {
            skip++;
        }
        if (skip + 1 == length && data[skip] == 0) {
            skip++;
        }
        System.arraycopy(data, skip, data, 0, length - skip);
        Storage.cut(value, 8 * (length - skip));
    }

    public static int compare(ByteStorage a, ByteStorage b) {
        int order = Integer.compare(sign(a), sign(b));
        for (int i = Math.max(Storage.octets(a), Storage.octets(b)) - 1; i >= 0 && order == 0; i--) {
            order = Integer.compare(octet(a, i, sign(a)), octet(b, i, sign(b)));
        }
        return order;
    }

    /** Adds an unsigned offset to a base. */
    public static void add(ByteStorage base, ByteStorage offset, ByteStorage sum) {
        combine(base, offset, 0, 1, sum);
    }

    public static void subtract(ByteStorage a, ByteStorage b, ByteStorage difference) {
        combine(a, b, sign(b), -1, difference);
    }

    /** Returns the octet of weight 256^i; past the top, that is the fill. */
    public static int octet(ByteStorage value, int i, int fill) {
        int length = Storage.octets(value);
        return (i < length ? Storage.array(value)[length - 1 - i] : fill) & 0xff;
    }

    private static void combine(ByteStorage a, ByteStorage b, int fill, int factor, ByteStorage result) {
        int length = Math.max(Storage.octets(a), Storage.octets(b)) + 2;
        Storage.resize(result, 8L * length);
        int carry = 0;
        for (int i = 0; i < length; i++) {
            carry += octet(a, i, sign(a)) + factor * octet(b, i, fill);
            Storage.array(result)[length - 1 - i] = (byte) carry;
            carry >>= 8;
        }
        normalize(result);
    }

    private static int sign(ByteStorage value) {
        return Storage.bits(value) == 0 ? 0 : Storage.array(value)[0] >> 7;
    }
}
