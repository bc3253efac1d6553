package dev.aircodec.runtime;

import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * Reads and writes any message by slot, for tools that work from a {@link Descriptor}. A slot is a {@link Member#slot},
 * or an index into a list; writing the slot just past a list's end appends to it.
 */
public final class Reflection {
    private Reflection() {}

    /** Returns the number of members or alternatives, or the size of a list. */
    public static int slotCount(Message message) {
        return ((AbstractMessage) message).slotCount();
    }

    /** Tells whether a slot holds a value. One that only has its DEFAULT does not. */
    public static boolean has(Message message, int slot) {
        return ((AbstractMessage) message).holds(slot);
    }

    /** Returns the scalar that a slot holds, in the form that its {@link Kind} says. */
    public static long getScalar(Message message, int slot) {
        return holding(message, slot).scalar(slot);
    }

    /**
     * Sets a scalar.
     *
     * @throws IllegalArgumentException if the type has no such value
     */
    public static void setScalar(Message message, int slot, long value) {
        Descriptor type = message.descriptor().memberAt(slot).type();
        boolean valid = switch (type.kind()) {
            case BOOLEAN -> value == 0 || value == 1;
            case NULL -> value == 0;
            case REAL -> true;
            case INTEGER -> type.permitted().contains(value);
            case ENUMERATED ->
                value >= 0 && value == (int) value && type.permitted().contains(value);
            case BIT_FIELD ->
                Long.SIZE - Long.numberOfLeadingZeros(value) <= type.fixedSize().orElseThrow();
            default -> throw new IllegalArgumentException(type.name() + " is not a scalar");
        };
        if (!valid) {
            throw new IllegalArgumentException(
                    type.kind() == Kind.INTEGER
                            ? "the value " + value + " is outside " + type.permitted()
                            : value + " is not a value of " + type.name());
        }
        ((AbstractMessage) message).occupy(slot);
        ((AbstractMessage) message).scalar(slot, value);
        if (isUnknownItem(message, slot)) {
            ((AbstractMessage) message).itemRules = UnknownRules.ANY;
        }
    }

    /**
     * Returns the rules, {@code uper}, {@code aper} or {@code ber}, by which something that the spec does not know was
     * decoded. Encoding refuses it under others. There are none for what was set by hand.
     *
     * @param slot that of an enumeration's unknown item, or -1 for the message's unknown additions or alternative
     */
    public static Optional<String> getRulesOfUnknown(Message message, int slot) {
        AbstractMessage owner = (AbstractMessage) message;
        return UnknownRules.nameOf(slot < 0 ? owner.partRules : owner.itemRules);
    }

    /** Sets what {@link #getRulesOfUnknown} returns, after the unknown value itself has been set. */
    public static void setRulesOfUnknown(Message message, int slot, String rules) {
        if (slot < 0) {
            ((AbstractMessage) message).partRules = UnknownRules.named(rules);
        } else {
            ((AbstractMessage) message).itemRules = UnknownRules.named(rules);
        }
    }

    /** Returns what the spec says that a slot's value stands for, such as {@code -57 to -56 dBm}, if it says anything. */
    public static Optional<String> getMeaning(Message message, int slot) {
        Member member = message.descriptor().memberAt(slot);
        return Optional.ofNullable(member.meaning())
                .filter(meaning -> has(message, slot) || member.hasDefault())
                .flatMap(meaning -> meaning.text((AbstractMessage) message, slot));
    }

    /** Returns the string or message that a slot holds. */
    public static Part getPart(Message message, int slot) {
        return holding(message, slot).part(slot);
    }

    /** Makes a slot hold an empty string or message, and returns that to be filled. */
    public static Part initPart(Message message, int slot) {
        if (message.descriptor().memberAt(slot).type().kind().isScalar()) {
            throw new IllegalArgumentException(message.descriptor().memberAt(slot) + " is a scalar");
        }
        ((AbstractMessage) message).occupy(slot);
        Part part = ((AbstractMessage) message).part(slot);
        part.clear();
        return part;
    }

    /** Makes a record's member absent, or takes an item out of a list. */
    public static void remove(Message message, int slot) {
        if (message instanceof ListMessage list) {
            list.remove(slot);
        } else if (message instanceof RecordMessage record) {
            record.vacate(slot);
        } else if (has(message, slot)) {
            message.clear();
        }
    }

    /** Copies a message into another of the same type. */
    public static void copy(Message source, Message target) {
        if (!source.descriptor().equals(target.descriptor())) {
            throw new IllegalArgumentException(source.descriptor() + " is not " + target.descriptor());
        }
        Copier.assign((AbstractMessage) source, (AbstractMessage) target);
    }

    /** Copies what a slot holds, or else its DEFAULT, into a slot of the same type. */
    public static void copy(Message source, int slot, Message target, int targetSlot) {
        Member member = source.descriptor().memberAt(slot);
        requireSameType(member, target, targetSlot);
        boolean usual = !has(source, slot) && member.hasDefault();
        if (member.type().kind().isScalar()) {
            byte rules = ((AbstractMessage) source).itemRules;
            setScalar(target, targetSlot, usual ? member.defaultScalar() : getScalar(source, slot));
            if (isUnknownItem(target, targetSlot)) {
                ((AbstractMessage) target).itemRules = rules;
            }
        } else {
            Part value = usual ? member.defaultPart() : getPart(source, slot);
            ((AbstractMessage) target).occupy(targetSlot);
            Copier.assign(value, ((AbstractMessage) target).part(targetSlot));
        }
    }

    /** Tells whether two slots of the same type have the same value or DEFAULT, or both have none. */
    public static boolean equal(Message one, int slot, Message other, int otherSlot) {
        Member member = one.descriptor().memberAt(slot);
        requireSameType(member, other, otherSlot);
        return Equality.equal((AbstractMessage) one, slot, (AbstractMessage) other, otherSlot, member);
    }

    private static boolean isUnknownItem(Message message, int slot) {
        Descriptor type = message.descriptor().memberAt(slot).type();
        return type.kind() == Kind.ENUMERATED
                && getScalar(message, slot) >= type.items().size();
    }

    private static void requireSameType(Member member, Message other, int slot) {
        if (!member.type().equals(other.descriptor().memberAt(slot).type())) {
            throw new IllegalArgumentException(
                    member + " has not the type of " + other.descriptor().memberAt(slot));
        }
    }

    private static AbstractMessage holding(Message message, int slot) {
        if (!has(message, slot)) {
            throw new NoSuchElementException("slot " + slot + " of " + message.descriptor() + " is empty");
        }
        return (AbstractMessage) message;
    }
}
