package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Growth;
import java.util.Arrays;
import java.util.Objects;

/** A list of numbers, booleans or enumeration items. Generated classes add {@code get}, {@code set} and {@code add}. */
public abstract class ScalarList extends ListMessage {
    private static final long[] NONE = {};

    private long[] values = NONE;

    protected ScalarList() {}

    @Override
    public final void remove(int index) {
        System.arraycopy(values, checkIndex(index) + 1, values, index, size - index - 1);
        size--;
    }

    protected final int checkIndex(int index) {
        return Objects.checkIndex(index, size);
    }

    protected final void append(long value) {
        scalar(size++, value);
    }

    @Override
    protected final long scalar(int slot) {
        return values[slot];
    }

    @Override
    protected final void scalar(int slot, long value) {
        if (slot >= values.length) {
            reserve(Math.max(8, 2 * slot));
        }
        values[slot] = value;
    }

    @Override
    protected final void dropParts() {
        values = NONE;
    }

    @Override
    final void reserve(int count) {
        if (count > values.length) {
            Growth.add((long) Long.BYTES * (count - values.length));
            values = Arrays.copyOf(values, count);
        }
    }
}
