package dev.aircodec.runtime;

import java.util.Objects;
import java.util.stream.IntStream;

/** Equality and hash codes of abstract values. */
final class Equality {
    private Equality() {}

    static boolean equal(Part a, Part b, Descriptor type) {
        if (!(a instanceof AbstractMessage left)) {
            return type.hasNamedBits() ? ((BitString) a).equalsIgnoringTrailingZeros((BitString) b) : a.equals(b);
        }
        AbstractMessage right = (AbstractMessage) b;
        if (left.slotCount() != right.slotCount() || !sameUnknown(left, right)) {
            return false;
        }
        for (int slot = 0, count = left.slotCount(); slot < count; slot++) {
            Member member = type.memberAt(slot);
            if (!member.isHint() && !equal(left, slot, right, slot, member)) {
                return type.isUnordered() && sameItems(left, right, slot, member);
            }
        }
        return true;
    }

    static boolean equal(AbstractMessage a, int slotOfA, AbstractMessage b, int slotOfB, Member member) {
        if (!a.holds(slotOfA) && !b.holds(slotOfB)) {
            return true;
        }
        if (!member.hasDefault() && a.holds(slotOfA) != b.holds(slotOfB)) {
            return false;
        }
        return member.type().kind().isScalar()
                ? scalar(a, slotOfA, member) == scalar(b, slotOfB, member)
                : equal(part(a, slotOfA, member), part(b, slotOfB, member), member.type());
    }

    /** Members with a DEFAULT and unknown parts are left out, which is simpler than normalising them. */
    static int hash(Part part, Descriptor type) {
        if (!(part instanceof AbstractMessage message)) {
            return type.hasNamedBits() ? ((BitString) part).hashIgnoringTrailingZeros() : part.hashCode();
        }
        int hash = 1;
        for (int slot = 0, count = message.slotCount(); slot < count; slot++) {
            Member member = type.memberAt(slot);
            if (message.holds(slot) && !member.hasDefault() && !member.isHint()) {
                int value = hash(message, slot, member);
                hash = type.isUnordered()
                        ? hash + Integer.rotateLeft(value * 0x9e3779b9, 15)
                        : 31 * (31 * hash + slot) + value;
            }
        }
        return hash;
    }

    private static int hash(AbstractMessage message, int slot, Member member) {
        return member.type().kind().isScalar()
                ? Long.hashCode(message.scalar(slot))
                : hash(message.part(slot), member.type());
    }

    /** Pairs off the items of two lists from an index on. Sorting by hash keeps that quick, and is why this allocates. */
    private static boolean sameItems(AbstractMessage a, AbstractMessage b, int from, Member item) {
        long[] left = byHash(a, from, item);
        long[] right = byHash(b, from, item);
        for (int i = 0; i < left.length; i++) {
            int match = i;
            while (match < right.length
                    && right[match] >> Integer.SIZE == left[i] >> Integer.SIZE
                    && !equal(a, (int) left[i], b, (int) right[match], item)) {
                match++;
            }
            if (match == right.length || right[match] >> Integer.SIZE != left[i] >> Integer.SIZE) {
                return false;
            }
            right[match] = right[i];
        }
        return true;
    }

    /** Returns each item's hash above its index, in order. */
    private static long[] byHash(AbstractMessage list, int from, Member item) {
        return IntStream.range(from, list.slotCount())
                .mapToLong(slot -> (long) hash(list, slot, item) << Integer.SIZE | slot)
                .sorted()
                .toArray();
    }

    private static long scalar(AbstractMessage message, int slot, Member member) {
        return message.holds(slot) ? message.scalar(slot) : member.defaultScalar();
    }

    private static Part part(AbstractMessage message, int slot, Member member) {
        return message.holds(slot) ? message.part(slot) : member.defaultPart();
    }

    private static boolean sameUnknown(AbstractMessage a, AbstractMessage b) {
        if (a instanceof EmptyRecord left && b instanceof EmptyRecord right) {
            // A tail's trailing zeros cannot be told from padding.
            return (!left.hasTail() && !right.hasTail()) || left.getTail().equalsIgnoringTrailingZeros(right.getTail());
        }
        if (a instanceof ChoiceMessage left && left.chosen != ((ChoiceMessage) b).chosen) {
            return false;
        }
        return Objects.equals(a.unknownPart(), b.unknownPart());
    }
}
