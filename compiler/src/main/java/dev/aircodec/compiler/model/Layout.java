package dev.aircodec.compiler.model;

import java.util.List;

/** Where a record's members and a choice's selector lie, for the notations that say so themselves. */
public final class Layout {
    private Layout() {}

    /** A stretch of a record's encoding. A {@code member} is an index into the record's members. */
    public sealed interface Step {}

    /** A member: a number in the bits that its range takes, a boolean as L or H, or a nested message. */
    public record Field(int member) implements Step {}

    /** A bit that says whether the member follows: H if {@code high}, or else 1. */
    public record Flagged(int member, boolean high) implements Step {}

    /** Bits that must have this value. */
    public record Constant(String name, int width, long value) implements Step {}

    /** Bits that a sender gives this value and a receiver ignores. The member keeps any other value. */
    public record Usual(int member, int width, long value) implements Step {}

    /** Spare padding up to the end of the window. The member keeps any other bits. */
    public record Padding(int member) implements Step {}

    /** A step that takes exactly so many bits. */
    public record Window(String name, int width, Step content) implements Step {}

    /** Bits further on that choose the alternative, with their value for each. The alternative reads them itself. */
    public record Selector(int offset, int width, List<Long> keys) {}
}
