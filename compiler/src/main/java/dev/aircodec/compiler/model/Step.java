package dev.aircodec.compiler.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A stretch of a {@link Layout}. A {@code member} is a number from {@link Layout.Fields#members}. */
public sealed interface Step {
    /** The widest number that a step may have: what one load gives. */
    int MAX_WIDTH = 56;

    /** Returns the members that are present whenever this step is taken. */
    default List<Integer> required() {
        return this instanceof Always always ? List.of(always.member()) : List.of();
    }

    /** Returns all the members that this step may make present. */
    default List<Integer> members() {
        return required();
    }

    static List<Integer> requiredOf(List<Step> steps) {
        return steps.stream().flatMap(step -> step.required().stream()).toList();
    }

    static List<Integer> membersOf(List<Step> steps) {
        return steps.stream().flatMap(step -> step.members().stream()).toList();
    }

    /** Tells whether some member is present whenever these steps are taken. */
    static boolean leaveTrace(List<Step> steps) {
        return steps.stream()
                .anyMatch(step -> !step.required().isEmpty()
                        || (step instanceof InUnits counted && leaveTrace(counted.contents()))
                        || (step instanceof Guarded guarded && leaveTrace(guarded.body()))
                        || (step instanceof Conditional choice
                                && leaveTrace(choice.then())
                                && leaveTrace(choice.otherwise())));
    }

    private static List<Integer> join(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** A step that reads one member. */
    sealed interface Always extends Step {
        int member();
    }

    /** An unsigned number. */
    record Unsigned(int member, Expression width) implements Always {}

    /** A boolean or number in one bit, which is true or 1 for 1, or for H if it is {@code relative}. */
    record Flag(int member, boolean relative) implements Always {}

    /** Bits or octets. Without a size they take the rest of the window. */
    record Raw(int member, Optional<Expression> size) implements Always {}

    /** A member with a layout of its own, or a NULL, which takes no bits. */
    record Nested(int member) implements Always {}

    /**
     * A value that a coding converts.
     *
     * @param coding a member that keeps bits that it would write otherwise
     * @param format a member that chooses how it writes
     * @param given a number that the coding is told
     * @param units those of the {@link InUnits} whose rest it takes
     */
    record Converted(
            int member,
            List<Integer> coding,
            List<Integer> format,
            Conversion conversion,
            Optional<Expression> given,
            Optional<Units> units)
            implements Always {
        @Override
        public List<Integer> members() {
            return join(join(List.of(member), coding), format);
        }
    }

    /**
     * A coding as one field uses it.
     *
     * @param arguments what the constructor of its class takes
     * @param width its bits, {@link #REST} or {@link #OWN}
     * @param ambiguous whether a value can be sent in several ways
     * @param prefix how its bits start, as {@link Prefixes} writes it
     */
    record Conversion(String className, List<Long> arguments, int width, boolean ambiguous, String prefix) {
        /** The width of a coding that takes the rest of the window. */
        public static final int REST = -1;

        /** The width of a coding that finds its own end. */
        public static final int OWN = -2;
    }

    /** A list that is absent when it is empty, as its count or the next bits say. */
    record Items(int member, Optional<Expression> count, Prefixes first) implements Step {
        @Override
        public List<Integer> members() {
            return List.of(member);
        }
    }

    /** Bits that must be these, written with 0, 1, L and H. */
    record Constant(String name, String bits) implements Step {}

    /** A 0 that is always sent, unless its window came with a length that ends just before it. */
    record DispensableZero() implements Step {}

    /** Bits that a sender gives this value and a receiver ignores. The member keeps any other value. */
    record Usual(int member, int width, long value) implements Step {
        /** The value of bits that a conversion further on reads and writes. They get no step of this kind. */
        public static final long SHARED = -1;

        @Override
        public List<Integer> members() {
            return List.of(member);
        }
    }

    /** A member that is never read. If it is set, its ones are added to the fields in the next so many bits. */
    record Overlay(int member, int width) implements Step {
        @Override
        public List<Integer> members() {
            return List.of(member);
        }
    }

    /** Bits that are passed over, as a conversion further on has them. */
    record Shared(int width) implements Step {}

    /** A length or count, which the encoder works out from a member whose size is {@code base + unit * count}. */
    record Count(Expression.Variable variable, int width, IntSet values, int of, int base, int unit) implements Step {}

    /**
     * A number that is no member, and which the encoder fills in when it comes to what the number speaks of.
     *
     * @param note a variable for where the encoder left its bits, or for those that the decoder has found a reason for
     */
    record Blank(Expression.Variable value, Expression.Variable note, int width) {}

    /** The bits of a {@link Blank}. A {@code stray} member has the ones that are sent whatever follows. */
    record Implied(Blank field, List<Integer> stray) implements Step {}

    /** Says that if any of some members is present, the bits of a mask in a {@link Blank} are these. */
    record Reason(Blank field, int mask, int bits, List<Integer> members) {}

    /** Has the encoder set bits, before the members that they announce. */
    record Announce(Reason reason) implements Step {}

    /** Has the decoder note that bits need not be kept, after the members that they announced. */
    record Explain(Reason reason) implements Step {}

    /** Keeps the ones of a {@link Blank} that nothing has explained. */
    record Stray(Blank field, int member) implements Step {
        @Override
        public List<Integer> members() {
            return List.of(member);
        }
    }

    /**
     * A length that counts units of some bits, after which the last octet is filled.
     *
     * @param start a variable for where the units start
     * @param most the octets that an encoder allows, or -1
     */
    record Units(Blank length, Expression.Variable start, Expression unit, int most) {}

    /** Members that fill the octets which a length in units comes to. */
    record InUnits(Units units, List<Step> contents) implements Step {
        @Override
        public List<Integer> required() {
            return requiredOf(contents);
        }

        @Override
        public List<Integer> members() {
            return membersOf(contents);
        }
    }

    /** Starts an alternative that is only taken on a condition. */
    record Guard(Expression condition) implements Step {}

    /** Gives a variable a value. */
    record Assign(Expression.Variable variable, Expression value) implements Step {}

    /** Padding up to the end of the window. */
    record Padding(Fill fill) implements Step {}

    /** The patterns of padding, by the runtime's names. */
    enum Fill {
        ZEROS,
        L,
        ZERO_THEN_L
    }

    /** Follows a step that may take an error branch, after which the members from here on are absent. */
    record Checkpoint() implements Step {}

    /** Stands for a definition that is faulty or missing. */
    record Undefined(String reason) implements Step {}

    /**
     * Optional members, which are there if the next bits say so.
     *
     * @param mayEnd whether the window may end in place of either way
     * @param marker a NULL that is present if the group is, and has nothing in it
     */
    record Group(Prefixes prefixes, List<Step> present, List<Step> absent, boolean mayEnd, List<Integer> marker)
            implements Step {
        @Override
        public List<Integer> members() {
            return join(join(membersOf(present), marker), membersOf(absent));
        }
    }

    /** Steps that an earlier field chooses between. */
    record Conditional(Expression condition, List<Step> then, List<Step> otherwise) implements Step {
        @Override
        public List<Integer> members() {
            return join(membersOf(then), membersOf(otherwise));
        }
    }

    /** Steps with an error branch. */
    record Guarded(List<Step> body, Layout.Recovery recovery) implements Step {
        @Override
        public List<Integer> members() {
            return join(membersOf(body), membersOf(recovery.steps()));
        }
    }

    /**
     * Components of which any leading run may be sent.
     *
     * @param missing what the rest of a component that was cut reads as; without it, only whole components count
     * @param cut a member that keeps which component could not be completed, and was taken for padding
     */
    record Truncated(List<List<Step>> components, Optional<Fill> missing, List<Integer> cut) implements Step {
        @Override
        public List<Integer> members() {
            return join(membersOf(components.stream().flatMap(List::stream).toList()), cut);
        }
    }

    /** Octets whose top bit is set in the last that is sent. Those past the known ones are the items of {@code rest}. */
    record Chain(List<List<Step>> octets, int rest) implements Step {
        @Override
        public List<Integer> required() {
            return requiredOf(octets.get(0));
        }

        @Override
        public List<Integer> members() {
            return join(membersOf(octets.stream().flatMap(List::stream).toList()), List.of(rest));
        }
    }

    /**
     * One member in a stretch whose length is known beforehand.
     *
     * @param stops whether an error branch may be taken inside
     */
    record Window(Extent extent, List<Step> contents, boolean stops) implements Step {
        @Override
        public List<Integer> required() {
            return requiredOf(contents);
        }

        @Override
        public List<Integer> members() {
            return membersOf(contents);
        }
    }

    /**
     * The IEs of a message that have IEIs, up to the end of the window.
     *
     * @param longIeis a bit for each first hex digit that makes an unknown IE one of format TLV-E
     */
    record Ies(List<Ie> rows, int longIeis) implements Step {
        @Override
        public List<Integer> members() {
            return rows.stream().flatMap(row -> membersOf(row.value()).stream()).toList();
        }
    }

    /**
     * An IE.
     *
     * @param iei its bits, four or eight
     * @param octets its whole length, or -1 or -2 if a length of so many octets gives it
     */
    record Ie(String iei, int octets, boolean mandatory, List<Step> value) {}

    /**
     * An L2 pseudo length, and the steps that it counts, whose optional IEs it ends (TS 44.018 10.5.2.19).
     *
     * @param member keeps an octet that the encoder would not write
     * @param usual the length that the standard gives, if it is not that of the steps
     */
    record PseudoLength(int member, OptionalInt usual, List<Step> counted) implements Step {
        @Override
        public List<Integer> required() {
            return requiredOf(counted);
        }

        @Override
        public List<Integer> members() {
            return join(List.of(member), membersOf(counted));
        }
    }
}
