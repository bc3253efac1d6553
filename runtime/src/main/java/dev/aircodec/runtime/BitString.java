package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reusable string of bits. Bit 0 is the first on the wire, and the top bit of the first octet. */
public class BitString extends ByteStorage {
    public BitString() {}

    /** Returns the number of bits. */
    public final int length() {
        return bitLength;
    }

    /** Returns a bit. Those past the end read as 0, as named bits do that a sender left off. */
    public final boolean get(int index) {
        Objects.checkIndex(index, Integer.MAX_VALUE);
        return index < bitLength && (data[index >>> 3] & 0x80 >>> (index & 7)) != 0;
    }

    /** Sets a bit, and grows the string with zeros if it is too short. */
    public final BitString set(int index, boolean value) {
        if (Objects.checkIndex(index, Integer.MAX_VALUE) >= bitLength) {
            setLength(index + 1);
        }
        int mask = 0x80 >>> (index & 7);
        data[index >>> 3] = (byte) (value ? data[index >>> 3] | mask : data[index >>> 3] & ~mask);
        return this;
    }

    /** Takes the first {@code length} bits of an array. */
    public final BitString set(byte[] source, int length) {
        load(source, 0, length);
        return this;
    }

    /** Takes the low {@code length} bits of a number, the highest first. */
    public final BitString setLong(long value, int length) {
        Objects.checkIndex(length, Long.SIZE + 1);
        resize(length);
        Words.set(data, 0, value << -length);
        return this;
    }

    /** Cuts the string, or grows it with zeros. */
    public final BitString setLength(int length) {
        int used = byteLength();
        resize(length);
        Arrays.fill(data, Math.min(used, byteLength()), byteLength(), (byte) 0);
        clearPadding();
        return this;
    }

    public final BitString copyFrom(BitString source) {
        copy(source, this);
        return this;
    }

    /** Returns the length without trailing zeros. */
    public final int significantLength() {
        for (int i = byteLength() - 1; i >= 0; i--) {
            if (data[i] != 0) {
                return 8 * i + 8 - Integer.numberOfTrailingZeros(data[i]);
            }
        }
        return 0;
    }

    /** Returns a string of at most 64 bits as a number, whose lowest bit is the last. */
    public final long toLong() {
        if (bitLength > Long.SIZE) {
            throw new ArithmeticException(bitLength + " bits do not fit a long");
        }
        return bitLength == 0 ? 0 : Words.get(data, 0) >>> -bitLength;
    }

    /** Returns the bits, with zeros up to a whole octet. */
    public final byte[] toByteArray() {
        return Arrays.copyOf(data, byteLength());
    }

    /** Returns {@link #toByteArray} as lower-case hex. */
    public final String toHex() {
        return HexFormat.of().formatHex(data, 0, byteLength());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof BitString that && sameBits(that);
    }

    @Override
    public final int hashCode() {
        return hashBits();
    }

    @Override
    public final String toString() {
        StringBuilder text = new StringBuilder("'");
        for (int i = 0; i < bitLength; i++) {
            text.append(get(i) ? '1' : '0');
        }
        return text.append("'B").toString();
    }

    final int hashIgnoringTrailingZeros() {
        int hash = 0;
        for (int i = byteLength() - 1; i >= 0; i--) {
            hash = 31 * hash + data[i];
        }
        return hash;
    }

    final boolean equalsIgnoringTrailingZeros(BitString that) {
        int octets = (significantLength() + 7) >>> 3;
        return significantLength() == that.significantLength() && Arrays.equals(data, 0, octets, that.data, 0, octets);
    }
}
