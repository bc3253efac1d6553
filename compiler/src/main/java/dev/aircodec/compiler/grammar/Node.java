package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.Location;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A description of a bit string. */
public sealed interface Node {
    static Node empty() {
        return of();
    }

    static Node of(Node... parts) {
        return new Concatenation(List.of(parts));
    }

    /** Returns this with each description directly inside it replaced. */
    default Node map(UnaryOperator<Node> change) {
        return this;
    }

    default List<Node> children() {
        List<Node> children = new ArrayList<>();
        map(child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    /** Returns this and all that is inside it, without following references. */
    default Stream<Node> walk() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Node::walk));
    }

    /** Returns what the labels around this stand on. */
    default Node unlabelled() {
        return this instanceof Labelled labelled ? labelled.content().unlabelled() : this;
    }

    /** Returns the parts of a concatenation, or else just this. */
    default List<Node> parts() {
        return List.of(this);
    }

    private static List<Node> mapAll(List<Node> nodes, UnaryOperator<Node> change) {
        return nodes.stream().map(change).toList();
    }

    /** Bits that are written out with 0, 1, L and H. A {@code dispensable} 0 may be missing at the end of a window. */
    record Literal(String bits, boolean dispensable) implements Node {
        public Literal(String bits) {
            this(bits, false);
        }
    }

    /** Any bits, in units of one or eight. Without a size they go on to the end. */
    record Bits(Optional<Expression> size, int unit, Values values) implements Node {
        public static Bits of(long width) {
            return new Bits(Optional.of(Expression.of(width)), 1, Values.ANY);
        }

        /** Returns the number of bits, if that is constant. */
        public OptionalLong width() {
            return size.map(count -> Expression.of(count, Expression.Operator.TIMES, Expression.of(unit))
                            .constant())
                    .orElse(OptionalLong.empty());
        }
    }

    /**
     * What is known of a field's values.
     *
     * @param permitted those that a number may have, or the sizes that a string of open size should have
     * @param usual what is sent if the user sets none
     */
    record Values(IntSet permitted, Map<String, BigInteger> names, OptionalLong usual) {
        public static final Values ANY = of(IntSet.NATURAL);

        public static Values of(IntSet permitted) {
            return new Values(permitted, Map.of(), OptionalLong.empty());
        }
    }

    /** {@code 0 | 1}, or if it is relative, {@code L | H}. It is a boolean unless it is {@code numeric}. */
    record Flag(boolean relative, OptionalLong usual, boolean numeric) implements Node {
        public Flag(boolean relative, OptionalLong usual) {
            this(relative, usual, false);
        }
    }

    /** Bits that a receiver ignores. */
    record Spare(String name, int width, long value) implements Node {
        public Spare(int width, long value) {
            this("spare", width, value);
        }
    }

    /** Says that the next so many bits were spare in an earlier version of the spec. It takes no bits itself. */
    record FormerSpare(int width) implements Node {}

    /** Whatever is left. */
    record Padding(Step.Fill fill) implements Node {}

    /**
     * A name that is not resolved yet.
     *
     * @param strict whether it is an error for nothing to define it
     * @param otherwise what its text says if it is no name, such as {@code spare bit (3)}
     */
    record Reference(String name, Location location, boolean strict, Optional<Node> otherwise) implements Node {
        public Reference(String name, Location location, boolean strict) {
            this(name, location, strict, Optional.empty());
        }
    }

    /** A name that is resolved. */
    record Call(Rule rule) implements Node {}

    /** What stands for a definition that is faulty or missing. */
    record Undefined(String reason) implements Node {}

    /** Starts an alternative that is only taken on a condition. It takes no bits. */
    record Guard(Expression condition) implements Node {}

    /** Gives a variable a value. */
    record Let(String name, Expression value) implements Node {}

    /** A value that a coding converts, perhaps with a member that chooses its format and a number that it is given. */
    record Converted(Type type, Step.Conversion conversion, Optional<Member> format, Optional<Expression> given)
            implements Node {}

    /** A number that the encoder works out from the {@link Conditional}s or the {@link InUnits} that use it. */
    record Implied(String label, int width) implements Node {}

    /** A description in as many whole octets as an {@link Implied} length's units need, and at {@code most}, or -1. */
    record InUnits(String length, Expression unit, int most, Node contents) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new InUnits(length, unit, most, change.apply(contents));
        }
    }

    /** A description that is there if the next bits start as it does. */
    record Maybe(Node contents) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Maybe(change.apply(contents));
        }
    }

    /** The messages that a header chooses between, each labelled. */
    record Dispatch(Layout.Dispatch layout, List<Node> messages) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Dispatch(layout, mapAll(messages, change));
        }
    }

    /** Messages, each labelled, that their fixed bits choose between. A key is the part of a message that has those bits. */
    record Keyed(List<Node> keys, List<Node> messages) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Keyed(mapAll(keys, change), mapAll(messages, change));
        }
    }

    /** {@code < label : description >}. */
    record Labelled(String label, Node content, Doc doc) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Labelled(label, change.apply(content), doc);
        }
    }

    /** Descriptions one after the other. */
    record Concatenation(List<Node> parts) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Concatenation(mapAll(parts, change));
        }
    }

    /** Half octets in the order of their table, which is the reverse of that on the wire (TS 24.007 11.2.1.1.1). */
    record Nibbles(Node low, Node high) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Nibbles(change.apply(low), change.apply(high));
        }
    }

    /** {@code a | b}. */
    record Alternation(List<Node> alternatives) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Alternation(mapAll(alternatives, change));
        }
    }

    /** {@code a * n}, or without a count {@code a **}. */
    record Repeat(Node item, Optional<Expression> count) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Repeat(change.apply(item), count);
        }
    }

    /**
     * Items with a separator between them, for as long as that comes, or without one, as bits are left.
     *
     * @param tentative whether an item that fails only ends the list
     */
    record Series(Node item, Node separator, IntSet sizes, boolean tentative) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Series(change.apply(item), change.apply(separator), sizes, tentative);
        }
    }

    /** Any leading run of components. Unless they are only taken whole, one that is cut is completed. */
    record Truncation(List<Node> components, boolean whole) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Truncation(mapAll(components, change), whole);
        }
    }

    /** A field of so many bits that is there if they are left. Unlike a truncation, it does not end what follows. */
    record Fitting(int width, Node field) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Fitting(width, change.apply(field));
        }
    }

    /** {@code a ! b}. */
    record ErrorBranch(Node body, Node recovery) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new ErrorBranch(change.apply(body), change.apply(recovery));
        }
    }

    /**
     * A description in a stretch whose length is known beforehand.
     *
     * @param bare whether it is a list that fills the stretch, and so needs no record around it to keep what is left over
     */
    record Window(Extent extent, Node contents, boolean bare) implements Node {
        public Window(Extent extent, Node contents) {
            this(extent, contents, false);
        }

        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Window(extent, change.apply(contents), bare);
        }
    }

    /** An operation of CSN.1 on two sets of strings, which the {@link Simplifier} replaces by what it means. */
    record Combined(Node left, Operation operation, Node right, Location location) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Combined(change.apply(left), operation, change.apply(right), location);
        }
    }

    /** {@code &} and {@code ==}, {@code exclude}, and {@code =}. */
    enum Operation {
        INTERSECTION,
        EXCLUSION,
        SEND
    }

    /** A choice on earlier fields. */
    record Conditional(Expression condition, Node then, Node otherwise) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Conditional(condition, change.apply(then), change.apply(otherwise));
        }
    }

    /** Groups of seven bits with extension bits. Those past the known ones are each a {@code rest}, which is labelled. */
    record Chain(List<Node> octets, Node rest) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Chain(mapAll(octets, change), change.apply(rest));
        }
    }

    /** The IEs of a message that have IEIs. Each part is an {@link Ie}. */
    record Ies(List<Node> rows, int longIeis) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Ies(mapAll(rows, change), longIeis);
        }
    }

    /** See {@link Step.Ie}. */
    record Ie(String iei, int octets, boolean mandatory, Node value) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new Ie(iei, octets, mandatory, change.apply(value));
        }
    }

    /** See {@link Step.PseudoLength}. */
    record PseudoLength(OptionalInt usual, Node counted) implements Node {
        @Override
        public Node map(UnaryOperator<Node> change) {
            return new PseudoLength(usual, change.apply(counted));
        }
    }
}
