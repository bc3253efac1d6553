package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.BitString;

/**
 * Turns the bits of a field into a value as people use it, and back. A spec file binds the class to a keyword.
 *
 * <p>One instance serves all threads, so it must not change: working storage comes from {@link CodingInput#workspace}.
 * Nothing around a coding allocates, so a warm call allocates only what the coding itself does.
 *
 * @param <T> what holds the value: {@code Text}, {@code OctetString}, {@link NumberValue}, {@code NumberList} or a
 *     message, as the binding says
 */
public interface Coding<T> {
    /** Reads the field and overwrites the target, which still has an earlier value. */
    void decode(CodingInput in, T target);

    /** Writes the field. */
    void encode(CodingOutput out, T value);

    /**
     * Writes the field in a format that the user chose. Only a coding whose binding lists formats overrides this.
     *
     * @param format one of the binding's numbers
     */
    default void encode(CodingOutput out, T value, int format) {
        encode(out, value);
    }

    /**
     * Writes the bits that an unchanged value came in, if {@link #decode} called {@link CodingInput#markUnusual} for
     * them. Only a coding that also owns bits before its field needs to override this.
     */
    default void resend(CodingOutput out, BitString received) {
        out.write(received);
    }
}
