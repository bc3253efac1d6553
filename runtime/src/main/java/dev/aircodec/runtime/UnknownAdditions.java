package dev.aircodec.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The extension additions of a SEQUENCE or SET that its spec does not know, in the order of their indexes. */
public final class UnknownAdditions extends Part {
    /** A longer bitmap would need a fragmented length, which no spec comes near. */
    static final int MAX_BITMAP_LENGTH = 16383;

    private final int known;
    private final List<OctetString> encodings = new ArrayList<>();
    private int[] indexes = new int[4];
    private int size;
    private int bitmapLength;

    UnknownAdditions(int known) {
        this.known = known;
        this.bitmapLength = known;
    }

    public int size() {
        return size;
    }

    /** Returns the place of the i-th unknown addition among all the type's additions, counted from 0. */
    public int getIndex(int i) {
        return indexes[Objects.checkIndex(i, size)];
    }

    /** Returns the contents of the open type that held the i-th unknown addition. */
    public OctetString getEncoding(int i) {
        return encodings.get(Objects.checkIndex(i, size));
    }

    /** Returns how many additions the sender's version of the type has. */
    public int getBitmapLength() {
        return bitmapLength;
    }

    /** Sets how many additions the sender's version of the type has. */
    public void setBitmapLength(int length) {
        if (length < nextIndex() || length > MAX_BITMAP_LENGTH) {
            throw new IllegalArgumentException(
                    "the number of additions must be in " + nextIndex() + ".." + MAX_BITMAP_LENGTH + ", not " + length);
        }
        bitmapLength = length;
    }

    /** Appends an addition, whose index must be past all others, and returns its empty encoding to be filled. */
    public OctetString add(int index) {
        if (index < nextIndex() || index >= MAX_BITMAP_LENGTH) {
            throw new IllegalArgumentException("the next unknown addition's index must be in " + nextIndex() + ".."
                    + (MAX_BITMAP_LENGTH - 1) + ", not " + index);
        }
        if (size == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * size);
        }
        if (size == encodings.size()) {
            encodings.add(new OctetString());
        }
        indexes[size] = index;
        bitmapLength = Math.max(bitmapLength, index + 1);
        OctetString encoding = encodings.get(size++);
        encoding.clear();
        return encoding;
    }

    @Override
    public void clear() {
        size = 0;
        bitmapLength = known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof UnknownAdditions that) || size != that.size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (indexes[i] != that.indexes[i] || !getEncoding(i).equals(that.getEncoding(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < size; i++) {
            hash = 31 * (31 * hash + indexes[i]) + getEncoding(i).hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < size; i++) {
            text.add("unknown-" + indexes[i] + " " + getEncoding(i));
        }
        return text.toString();
    }

    void copyFrom(UnknownAdditions source) {
        clear();
        for (int i = 0; i < source.size; i++) {
            add(source.indexes[i]).copyFrom(source.getEncoding(i));
        }
        bitmapLength = source.bitmapLength;
    }

    private int nextIndex() {
        return size == 0 ? known : indexes[size - 1] + 1;
    }
}
