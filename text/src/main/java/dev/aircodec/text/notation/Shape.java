package dev.aircodec.text.notation;

import dev.aircodec.runtime.Message;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** What a template says of one member, alternative or item, with the names resolved. A value is a shape without wildcards. */
sealed interface Shape {
    Place place();

    /** {@code ?}, or {@code *} if the value may be absent. In a list, that is any number of items. */
    record Any(boolean orAbsent, Place place) implements Shape {}

    /** {@code OMIT}, or a member that is not written. */
    record Absent(Place place) implements Shape {}

    /** A scalar or string, held at a slot of a message of its own. */
    record Exact(Message holder, int slot, Place place) implements Shape {}

    /** Whole numbers from one to another. */
    record Range(BigInteger low, BigInteger high, Place place) implements Shape {}

    /** Binary digits, with {@code ?} for any one and {@code *} for any number. */
    record Bits(String pattern, Place place) implements Shape {}

    /** Any one of some shapes. */
    record OneOf(List<Shape> options, Place place) implements Shape {}

    /**
     * A record's members by slot, a choice's one alternative or what a holder holds.
     *
     * @param unknown what the spec does not know, as a JSON object
     */
    record Members(SortedMap<Integer, Shape> slots, String unknown, Place place) implements Shape {}

    /** A list. */
    record Items(List<Shape> items, Place place) implements Shape {}

    /** An open type, whose shape is only known once its key has selected a slot. */
    record Open(IntFunction<Shape> ofSlot, Optional<String> encoding, Place place) implements Shape {}

    /** The value inside a CONTAINING string. */
    record Contained(Shape contents, Place place) implements Shape {}
}
