package dev.aircodec.runtime.internal.bits;

import dev.aircodec.runtime.Part;
import java.util.Arrays;
import java.util.Objects;

/**
 * The storage of every kind of string. The array has a word to spare, so that copies move whole words, and the unused
 * bits of the last octet are zero.
 */
public abstract class ByteStorage extends Part {
    /** Bit positions are ints, and this leaves room to add to one. */
    static final int MAX_BITS = 1 << 30;

    private static final byte[] NONE = {};

    protected byte[] data = NONE;
    protected int bitLength;

    protected ByteStorage() {}

    public static void copy(ByteStorage source, ByteStorage target) {
        target.load(source.data, 0, source.bitLength);
    }

    @Override
    public final void clear() {
        bitLength = 0;
    }

    protected final int byteLength() {
        return (bitLength + 7) >>> 3;
    }

    /** Sets the length and keeps the contents. New bits are the caller's to fill. */
    protected final void resize(long bits) {
        if (bits < 0 || bits > MAX_BITS) {
            throw new IllegalArgumentException("a string cannot have " + bits + " bits");
        }
        int needed = (int) (bits >>> 3) + 1 + Long.BYTES;
        if (needed > data.length) {
            reserve(needed);
        }
        bitLength = (int) bits;
    }

    protected final void load(byte[] source, int offset, long bits) {
        Objects.checkFromIndexSize(offset, bits < 0 ? -1 : (bits + 7) >>> 3, source.length);
        resize(bits);
        System.arraycopy(source, offset, data, 0, byteLength());
        clearPadding();
    }

    protected final void clearPadding() {
        data[bitLength >>> 3] &= (byte) (0xff00 >>> (bitLength & 7));
    }

    protected final boolean sameBits(ByteStorage that) {
        return bitLength == that.bitLength && Arrays.equals(data, 0, byteLength(), that.data, 0, byteLength());
    }

    protected final int hashBits() {
        int hash = bitLength;
        for (int i = 0; i < byteLength(); i++) {
            hash = 31 * hash + data[i];
        }
        return hash;
    }

    final void reserve(int octets) {
        if (octets > data.length) {
            Growth.add(-data.length);
            data = Arrays.copyOf(data, Math.max(octets + 7, 2 * data.length));
            Growth.add(data.length);
        }
    }
}
