package dev.aircodec.runtime;

import java.util.stream.IntStream;

/** A list of integers. */
public abstract class NumberList extends ScalarList {
    protected NumberList() {}

    /** Returns an item, whatever the width of the list's own {@code get}. */
    public final long getLong(int index) {
        return scalar(checkIndex(index));
    }

    /** Appends an item, whatever the width of the list's own {@code add}. */
    public final void addInt(int value) {
        append(value);
    }

    public final long[] toLongArray() {
        return IntStream.range(0, size).mapToLong(this::scalar).toArray();
    }
}
