package dev.aircodec.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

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

    /** Bits that are no member because they follow from the others: a length, a count, an IEI or a constant. */
    public record Implied(String name, Span span, BitString bits) {}

    private final IdentityHashMap<Message, Map<Integer, Span>> spans = new IdentityHashMap<>();
    private final IdentityHashMap<Message, List<Implied>> implied = new IdentityHashMap<>();

    private boolean partial;

    public FieldOffsets() {}

    /** Has a decode that fails leave in its target what it had read, to be shown and not to be used. */
    public FieldOffsets keepPartialMessage() {
        partial = true;
        return this;
    }

    boolean keepsPartialMessage() {
        return partial;
    }

    /** Returns where a member, alternative or item lay. */
    public Optional<Span> of(Message owner, int slot) {
        return Optional.ofNullable(spans.getOrDefault(owner, Map.of()).get(slot));
    }

    /** Returns the implied fields among a message's members, in their order. */
    public List<Implied> impliedIn(Message owner) {
        return List.copyOf(implied.getOrDefault(owner, List.of()));
    }

    public void put(Message owner, int slot, Span span) {
        spans.computeIfAbsent(owner, key -> new HashMap<>()).put(slot, span);
    }

    public void add(Message owner, Implied field) {
        implied.computeIfAbsent(owner, key -> new ArrayList<>()).add(field);
    }

    /** Takes over the spans of a value that was decoded by itself, and starts at an offset in this message. */
    public void addAll(FieldOffsets inner, int offset) {
        inner.spans.forEach((owner, slots) ->
                slots.forEach((slot, span) -> put(owner, slot, new Span(span.offset() + offset, span.width()))));
    }

    /** Returns the first bit that is noted inside a message, if any is. */
    public OptionalInt startOf(Message owner) {
        return Stream.concat(
                        spans.getOrDefault(owner, Map.of()).values().stream(),
                        impliedIn(owner).stream().map(Implied::span))
                .mapToInt(Span::offset)
                .min();
    }

    /** Forgets the implied fields from an offset on, which are to be read again in another way. */
    public void forgetFrom(int offset) {
        implied.values().forEach(fields -> fields.removeIf(field -> field.span().offset() >= offset));
    }

    public void clear() {
        spans.clear();
        implied.clear();
    }
}
