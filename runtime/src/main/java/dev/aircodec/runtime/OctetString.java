package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reusable string of octets. */
public class OctetString extends ByteStorage {
    public OctetString() {}

    /** Returns the number of octets. */
    public final int length() {
        return bitLength >>> 3;
    }

    public final byte get(int index) {
        return data[Objects.checkIndex(index, length())];
    }

    public final OctetString set(byte[] source) {
        return set(source, 0, source.length);
    }

    public final OctetString set(byte[] source, int offset, int length) {
        load(source, offset, 8L * length);
        return this;
    }

    public final OctetString set(int index, byte octet) {
        data[Objects.checkIndex(index, length())] = octet;
        return this;
    }

    public final OctetString setHex(CharSequence hex) {
        return set(HexFormat.of().parseHex(hex));
    }

    public final OctetString append(byte octet) {
        int index = length();
        resize(bitLength + 8L);
        data[index] = octet;
        return this;
    }

    public final OctetString copyFrom(OctetString source) {
        copy(source, this);
        return this;
    }

    /** Copies the octets into an array, and returns how many they are. */
    public final int copyTo(byte[] target, int offset) {
        System.arraycopy(data, 0, target, offset, length());
        return length();
    }

    public final byte[] toByteArray() {
        return Arrays.copyOf(data, length());
    }

    /** Returns the octets as lower-case hex. */
    public final String toHex() {
        return HexFormat.of().formatHex(data, 0, length());
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof OctetString that && sameBits(that);
    }

    @Override
    public final int hashCode() {
        return hashBits();
    }

    @Override
    public final String toString() {
        return "'" + toHex().toUpperCase(Locale.ROOT) + "'H";
    }
}
