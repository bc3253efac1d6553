package dev.aircodec.runtime;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.internal.ber.BerReader;
import dev.aircodec.runtime.internal.ber.BerWriter;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import dev.aircodec.runtime.internal.gsm.GsmWriter;
import dev.aircodec.runtime.internal.per.AperReader;
import dev.aircodec.runtime.internal.per.AperWriter;
import dev.aircodec.runtime.internal.per.UperReader;
import dev.aircodec.runtime.internal.per.UperWriter;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The base of all generated classes. Its protected members are for generated code alone, and are not API.
 *
 * <p>A message has numbered slots: a record's members, a choice's alternatives or a list's items. Whatever need not be
 * fast is written once against those slots and the {@link Descriptor}.
 */
public abstract class AbstractMessage extends Part implements Message {
    private static final ClassValue<AtomicReference<@Nullable Descriptor>> DESCRIPTORS = new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Descriptor> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    /** About how many bytes the decodes into this message have added to it. */
    int kept;

    /** The {@link UnknownRules} of the unknown part, and those of the unknown items in the slots. */
    byte partRules;

    byte itemRules;

    AbstractMessage() {}

    @Override
    public final Descriptor descriptor() {
        AtomicReference<@Nullable Descriptor> cached = DESCRIPTORS.get(getClass());
        Descriptor descriptor = cached.get();
        if (descriptor != null) {
            return descriptor;
        }
        // The class of "A ::= B" extends B's and shares its descriptor, so that their values can be equal.
        AbstractMessage prototype = newMessage();
        cached.compareAndSet(
                null, prototype.getClass() == getClass() ? DescriptorParser.parse(prototype) : prototype.descriptor());
        return requireNonNull(cached.get());
    }

    /** Compares values. An absent member equals its DEFAULT. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof AbstractMessage that
                && descriptor().equals(that.descriptor())
                && Equality.equal(this, that, descriptor());
    }

    @Override
    public final int hashCode() {
        return Equality.hash(this, descriptor());
    }

    /** Returns the value on one line, in the style of ASN.1 value notation. */
    @Override
    public final String toString() {
        return Printer.print(this);
    }

    /** Returns the text that {@link DescriptorParser} reads. */
    protected abstract String describe();

    protected abstract AbstractMessage newMessage();

    protected long scalar(int slot) {
        throw new IndexOutOfBoundsException(slot);
    }

    protected void scalar(int slot, long value) {
        throw new IndexOutOfBoundsException(slot);
    }

    /** Returns the slot's child, created if need be, with whatever it last held. */
    protected Part part(int slot) {
        throw new IndexOutOfBoundsException(slot);
    }

    protected void readUper(UperReader in, String name) {
        throw notGeneratedFor("UPER");
    }

    protected void writeUper(UperWriter out, String name) {
        throw notGeneratedFor("UPER");
    }

    protected void readAper(AperReader in, String name) {
        throw notGeneratedFor("aligned PER");
    }

    protected void writeAper(AperWriter out, String name) {
        throw notGeneratedFor("aligned PER");
    }

    /** Reads what lies inside the type's tags, which are for whoever holds the value to read. */
    protected void readBer(BerReader in, String name) {
        throw notGeneratedFor("BER");
    }

    protected void writeBer(BerWriter out, String name) {
        throw notGeneratedFor("BER");
    }

    /** Returns the tags around the value as a whole message, the outermost first. The array must not be changed. */
    protected int[] berTags() {
        throw notGeneratedFor("BER");
    }

    protected void readGsm(GsmReader in, String name) {
        throw notGeneratedFor("GSM");
    }

    protected void writeGsm(GsmWriter out, String name) {
        throw notGeneratedFor("GSM");
    }

    /** Reads a member whose class is a library's, and so has {@link #readGsm} in another package. */
    protected static void readLinked(AbstractMessage member, GsmReader in, String name) {
        member.readGsm(in, name);
    }

    protected static void writeLinked(AbstractMessage member, GsmWriter out, String name) {
        member.writeGsm(out, name);
    }

    /** Returns the index of an item that was read, of an enumeration that knows so many. */
    protected final int itemFrom(BitReader in, int index, int known) {
        if (index >= known) {
            itemRules = UnknownRules.of(in);
        }
        return index;
    }

    /** Returns the index of an item that is to be written. */
    protected final int itemFor(BitWriter out, int index, int known, String name) {
        if (index >= known) {
            UnknownRules.requireSameNumbering(itemRules, out, name);
        }
        return index;
    }

    protected final boolean hasMeaningNumber(int slot) {
        return numberMeantBy(slot) != Formula.NONE;
    }

    /** Returns the number that a slot's value stands for, without its decimal point. */
    protected final long meaningNumber(int slot) {
        long number = numberMeantBy(slot);
        if (number == Formula.NONE) {
            throw new NoSuchElementException("'" + descriptor().memberAt(slot) + "' of " + descriptor()
                    + Reflection.getMeaning(this, slot)
                            .map(text -> " means '" + text + "', which is no number")
                            .orElse(" is absent, or stands for no number"));
        }
        return number;
    }

    protected final String meaningText(int slot) {
        return Reflection.getMeaning(this, slot).orElse("");
    }

    /** Copies a value of the same type into this message. */
    protected final void assign(AbstractMessage source) {
        Copier.assign(source, this);
    }

    /** Forgets the children, which are then created anew. */
    protected void dropParts() {}

    /** Forgets the storage for what the spec does not know. */
    void dropUnknown() {}

    /** Gives a member's field the value that stands for none: zero or empty. */
    final void empty(Member member) {
        if (member.type().kind().isScalar()) {
            scalar(member.slot(), 0);
        } else {
            part(member.slot()).clear();
        }
    }

    /** Empties the message, and lets go of its storage. */
    final void release() {
        clear();
        dropParts();
        dropUnknown();
        kept = 0;
    }

    /** Returns how many slots there are to look at. */
    int slotCount() {
        return descriptor().members().size();
    }

    abstract boolean holds(int slot);

    /** Marks the slot as holding a value. */
    abstract void occupy(int slot);

    /** Returns what a newer peer sent beyond the slots, if anything. */
    @Nullable
    Part unknownPart() {
        return null;
    }

    /** Takes over the unknown part of a message of the same type. */
    void copyUnknown(AbstractMessage source) {}

    private long numberMeantBy(int slot) {
        Member member = descriptor().memberAt(slot);
        return holds(slot) || member.hasDefault()
                ? requireNonNull(member.meaning()).number(this, slot)
                : Formula.NONE;
    }

    private UnsupportedOperationException notGeneratedFor(String rules) {
        return new UnsupportedOperationException(descriptor().name() + " was not generated for " + rules
                + ", or was generated by another version of aircodec");
    }
}
