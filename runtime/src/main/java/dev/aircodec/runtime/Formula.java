package dev.aircodec.runtime;

import java.util.Iterator;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A number that follows from a member of a message and those beside it. Working it out allocates nothing. */
@FunctionalInterface
interface Formula {
    /** What a formula gives if a member that it needs is absent. */
    long NONE = Long.MIN_VALUE;

    long of(AbstractMessage owner, int slot);

    /** Reads words with blanks between them, each operator before its operands. */
    static Formula parse(String text) {
        return next(List.of(text.split(" ")).iterator());
    }

    /** Returns the octets at a path such as {@code @3.1}, or at {@code @x} the member's own. */
    static @Nullable OctetString octetsAt(String path, AbstractMessage owner, int slot) {
        int[] slots = slotsOf(path);
        AbstractMessage holder = holderOf(slots, owner);
        int last = slots.length == 0 ? slot : slots[slots.length - 1];
        return holder != null
                        && holder.holds(last)
                        && holder.descriptor().memberAt(last).type().kind() == Kind.OCTETS
                ? (OctetString) holder.part(last)
                : null;
    }

    private static Formula next(Iterator<String> words) {
        String word = words.next();
        if (word.startsWith("@")) {
            int[] slots = slotsOf(word);
            return (owner, slot) -> valueOf(holderOf(slots, owner), slots.length == 0 ? slot : slots[slots.length - 1]);
        }
        if (word.startsWith("[")) {
            long[] table = Stream.of(word.substring(1).split("/"))
                    .mapToLong(Long::parseLong)
                    .toArray();
            return combined(
                    next(words),
                    (owner, slot) -> 0,
                    (index, unused) -> index >= 0 && index < table.length ? table[(int) index] : NONE);
        }
        if (word.equals("ONES")) {
            return combined(next(words), (owner, slot) -> 0, (bits, unused) -> Long.bitCount(bits));
        }
        if (Character.isLetter(word.charAt(0))) {
            return combined(next(words), next(words), operator(word));
        }
        long value = Long.parseLong(word);
        return (owner, slot) -> value;
    }

    private static Formula combined(Formula left, Formula right, LongBinaryOperator operator) {
        return (owner, slot) -> {
            long a = left.of(owner, slot);
            long b = right.of(owner, slot);
            return a == NONE || b == NONE ? NONE : operator.applyAsLong(a, b);
        };
    }

    private static LongBinaryOperator operator(String name) {
        return switch (name) {
            case "PLUS" -> (a, b) -> a + b;
            case "MINUS" -> (a, b) -> a - b;
            case "TIMES" -> (a, b) -> a * b;
            case "DIVIDED" -> Math::floorDiv;
            case "MODULO" -> Math::floorMod;
            case "MAX" -> Math::max;
            case "EQUAL" -> (a, b) -> a == b ? 1 : 0;
            case "UNEQUAL" -> (a, b) -> a != b ? 1 : 0;
            case "LESS" -> (a, b) -> a < b ? 1 : 0;
            case "AT_MOST" -> (a, b) -> a <= b ? 1 : 0;
            case "AND" -> (a, b) -> a != 0 && b != 0 ? 1 : 0;
            case "OR" -> (a, b) -> a != 0 || b != 0 ? 1 : 0;
            default -> throw new IllegalArgumentException("unknown operator " + name);
        };
    }

    private static int[] slotsOf(String path) {
        return path.equals("@x")
                ? new int[0]
                : Stream.of(path.substring(1).split("\\."))
                        .mapToInt(Integer::parseInt)
                        .toArray();
    }

    /** Follows all the slots but the last. */
    private static @Nullable AbstractMessage holderOf(int[] slots, AbstractMessage owner) {
        AbstractMessage holder = owner;
        for (int i = 0; holder != null && i < slots.length - 1; i++) {
            holder = holder.holds(slots[i]) ? (AbstractMessage) holder.part(slots[i]) : null;
        }
        return holder;
    }

    /** Up to seven octets are a number too. */
    private static long valueOf(@Nullable AbstractMessage holder, int slot) {
        if (holder == null) {
            return NONE;
        }
        Member member = holder.descriptor().memberAt(slot);
        if (member.type().kind().isScalar()) {
            return holder.holds(slot) ? holder.scalar(slot) : member.hasDefault() ? member.defaultScalar() : NONE;
        }
        if (!holder.holds(slot)
                || !(holder.part(slot) instanceof OctetString octets)
                || octets.length() >= Long.BYTES) {
            return NONE;
        }
        long value = 0;
        for (int i = 0; i < octets.length(); i++) {
            value = value << 8 | octets.get(i) & 0xff;
        }
        return value;
    }
}
