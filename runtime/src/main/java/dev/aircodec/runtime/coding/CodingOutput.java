package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.OctetString;
import java.util.function.Supplier;

/** Where a {@link Coding} writes its bits, the highest first. Only the runtime implements this interface. */
public interface CodingOutput {
    /** Writes 0 to 64 bits, and fails the encode if the value needs more. */
    void write(long value, int width);

    void write(OctetString octets);

    void write(BitString bits);

    /** Returns how many bits of the message have been written. */
    int position();

    /** Sets 1 to 56 bits that started {@code back} bits ago and were written as zeros, as {@code shared} ones are. */
    void writeBack(int back, long value, int width);

    /** See {@link CodingInput#given}. */
    long given();

    /** Returns how many bits from here on come before the next unit, in a length in units, and else 0. */
    int fillBefore();

    /** Says that 0 to 7 bits of the last octet are fill, which a length in units is not to count. */
    void markFill(int bits);

    /** Returns what to throw for a value that cannot be sent. */
    RuntimeException fail(Object reason);

    /** The same with a format for one number, such as {@code "%d is too long"}. */
    RuntimeException fail(String format, long number);

    /** See {@link CodingInput#workspace}. */
    <W> W workspace(Supplier<W> maker);
}
