package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.OctetString;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bits that a {@link Coding} reads, the highest first. Only the runtime implements this interface. */
public interface CodingInput {
    /** Reads 0 to 64 bits, and fails the decode if they are not there. */
    long read(int width);

    /** Appends so many octets to a string. */
    void read(int octets, OctetString target);

    /** Returns how many bits are left in the IE or window that the field lies in. */
    int remaining();

    /** Returns how many bits of the message have been read. */
    int position();

    /**
     * Returns 1 to 56 bits that started {@code back} bits ago, such as those that a table marks as {@code shared}. Returns
     * -1 if there are none: at the start of a message, and when bits that were kept are read again.
     */
    long lookBack(int back, int width);

    /** Returns the number that the table gives the field, if the binding has the row {@code given}. */
    long given();

    /**
     * Returns how many of the field's bits come before the first whole unit, if it takes the rest of a length in units,
     * and else 0.
     */
    int fillBefore();

    /**
     * Returns how many bits of the last octet such a length does not count, and else 0. A coding that asks must call
     * {@link #markUnusual} unless its encoder gives {@link CodingOutput#markFill} the same number.
     */
    int fillAfter();

    /** Says that encoding the value would give other bits than these. If the binding is ambiguous, they are then kept. */
    void markUnusual();

    /** Returns what to throw for bits that are no value. The reason's {@code toString} is called only if someone asks. */
    RuntimeException fail(Object reason);

    /** The same with a format for one number, such as {@code "%d is no digit"}. */
    RuntimeException fail(String format, long number);

    /** Returns this codec's own object from a maker, which is called once. Keep the maker in a constant. */
    <W> W workspace(Supplier<W> maker);

    /** Returns the limits of this decode, for a coding that calls another codec. */
    Limits limits();

    /** Returns where this decode records the places of fields, if it does. */
    @Nullable
    FieldOffsets offsets();
}
