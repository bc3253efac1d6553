package dev.aircodec.text;

import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import java.util.Optional;

/** Decodes what the strings of a message carry. */
@FunctionalInterface
public interface Nesting {
    /** Leaves every string as it is. */
    Nesting NONE = (owner, slot) -> Optional.empty();

    /** A string's value, with offsets that count from the string's first bit. */
    record Carried(Message message, FieldOffsets offsets) {}

    /** Returns the value of the string at a slot, if it carries one. */
    Optional<Carried> open(Message owner, int slot);
}
