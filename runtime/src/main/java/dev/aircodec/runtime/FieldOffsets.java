package dev.aircodec.runtime;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Where the fields of the last decoded message lay. Only code that was generated with {@code recordOffsets} fills it,
 * so other code pays nothing.
 */
public final class FieldOffsets {
    /**
     * A run of bits.
     *
     * @param offset bits from the start of the message
     * @param width the number of bits
     */
    public record Span(int offset, int width) {}

    private final IdentityHashMap<Message, Map<Integer, Span>> spans = new IdentityHashMap<>();

    public FieldOffsets() {}

    /** Returns where a member, alternative or item lay. */
    public Optional<Span> of(Message owner, int slot) {
        return Optional.ofNullable(spans.getOrDefault(owner, Map.of()).get(slot));
    }

    public void put(Message owner, int slot, Span span) {
        spans.computeIfAbsent(owner, key -> new HashMap<>()).put(slot, span);
    }

    public void clear() {
        spans.clear();
    }
}
