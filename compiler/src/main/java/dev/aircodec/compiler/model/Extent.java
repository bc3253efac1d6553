package dev.aircodec.compiler.model;

/** How long a {@link Step.Window} is. All numbers are bits. */
public sealed interface Extent {
    /** The definition or earlier fields say. */
    record Given(Expression width) implements Extent {}

    /**
     * A length of its own says, as {@code base + unit * length}.
     *
     * @param usual what a table allows; other lengths are sent only if they were received
     */
    record Prefixed(String name, int width, int base, int unit, IntSet usual) implements Extent {}

    /** It takes the rest of the message, which the encoder makes {@code frame} bits long. */
    record Rest(int frame) implements Extent {}
}
