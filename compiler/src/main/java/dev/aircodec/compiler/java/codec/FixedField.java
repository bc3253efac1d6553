package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.plan.Holding;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Bits whose number is known when the code is generated, so that they can share a load or a store with their
 * neighbours.
 *
 * @param name the name that an error gives them
 * @param label what a comment calls them
 */
public record FixedField(String name, String label, int width, Decoder decoder, Encoder encoder) {
    public FixedField(String name, int width, Decoder decoder, Encoder encoder) {
        this(name, name, width, decoder, encoder);
    }

    /** What one load or store moves from any bit position. */
    public static final int MAX_WIDTH = 56;

    /** Makes the statement that takes the bits. */
    @FunctionalInterface
    public interface Decoder {
        /** Takes a {@code long} expression, and how many bits before the reader's position the field starts. */
        Statement decode(Bits bits, int back);
    }

    /** Makes the expression that gives the bits. */
    @FunctionalInterface
    public interface Encoder {
        /**
         * Takes how many bits past the writer's position the field starts. Returns a {@code long} expression that binds
         * at least as tightly as a cast, or nothing for bits that are zero and need no check.
         */
        Optional<CodeBlock> encode(int ahead);
    }

    /** A {@code long} expression, which as an operand may need parentheses. */
    public record Bits(CodeBlock expression, boolean compound) {
        /** Returns what passes over these bits: their read, unless they are part of a run. */
        public Statement unused() {
            return expression.toString().startsWith("run") ? Statement.NONE : Statement.line("$L", expression);
        }

        public CodeBlock operand() {
            return compound ? CodeBlock.of("($L)", expression) : expression;
        }
    }

    public static int widthOf(BigInteger span) {
        return span.bitLength();
    }

    /** An integer as its offset from the lower bound. Its range is checked only if the bits can exceed it. */
    public static FixedField integer(Place place, long min, long max) {
        return integer(place, min, max, widthOf(BigInteger.valueOf(max).subtract(BigInteger.valueOf(min))));
    }

    /** The same in so many bits. */
    public static FixedField integer(Place place, long min, long max, int width) {
        CodeBlock bounds = CodeBlock.of("$L, $L", Holding.number(min), Holding.number(max));
        Function<Bits, CodeBlock> unchecked = bits -> {
            CodeBlock offset = place.holding().fromSlot(bits.operand());
            return min == 0 ? offset : CodeBlock.of("$L + $L", Holding.number(min), offset);
        };
        return of(
                place,
                width,
                (bits, back) -> width == 0
                        ? Holding.number(min)
                        : max - min == (1L << width) - 1
                                ? unchecked.apply(bits)
                                : place.holding()
                                        .fromSlot(CodeBlock.of(
                                                "in.integer($L, $L, $L, $S)",
                                                bits.expression(),
                                                bounds,
                                                back,
                                                place.name())),
                ahead -> Optional.of(
                        CodeBlock.of("out.offset($L, $L, $L, $S)", place.value(), bounds, ahead, place.name())));
    }

    /** A scalar, given how to make it from the bits and how far back they start. */
    public static FixedField of(Place place, int width, BiFunction<Bits, Integer, CodeBlock> value, Encoder encoder) {
        return new FixedField(
                place.name(),
                width,
                (bits, back) -> Statement.join(place.store(value.apply(bits, back)), place.marked(back, width)),
                encoder);
    }
}
