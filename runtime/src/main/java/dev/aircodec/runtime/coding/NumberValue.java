package dev.aircodec.runtime.coding;

/** Carries a number to or from a {@link Coding} without boxing it. The message itself has an {@code int} or a {@code long}. */
public final class NumberValue {
    private long value;

    public NumberValue() {}

    public long get() {
        return value;
    }

    public void set(long number) {
        value = number;
    }
}
