package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reusable character string. Times, such as UTCTime and DATE, are text too. */
public final class Text extends ByteStorage implements CharSequence {
    public Text() {}

    @Override
    public int length() {
        return bitLength >>> 4;
    }

    @Override
    public char charAt(int index) {
        int at = 2 * Objects.checkIndex(index, length());
        return (char) (data[at] << 8 | (data[at + 1] & 0xff));
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    public Text set(CharSequence source) {
        int length = source.length();
        resize(16L * length);
        for (int i = 0; i < length; i++) {
            put(i, source.charAt(i));
        }
        return this;
    }

    public Text append(char c) {
        int index = length();
        resize(bitLength + 16L);
        put(index, c);
        return this;
    }

    public Text appendCodePoint(int codePoint) {
        return Character.isBmpCodePoint(codePoint)
                ? append((char) codePoint)
                : append(Character.highSurrogate(codePoint)).append(Character.lowSurrogate(codePoint));
    }

    /** Compares characters, without making a string. */
    public boolean contentEquals(CharSequence other) {
        return CharSequence.compare(this, other) == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text that && sameBits(that);
    }

    @Override
    public int hashCode() {
        return hashBits();
    }

    @Override
    public String toString() {
        char[] chars = new char[length()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = charAt(i);
        }
        return new String(chars);
    }

    void put(int index, char c) {
        data[2 * index] = (byte) (c >>> 8);
        data[2 * index + 1] = (byte) c;
    }
}
