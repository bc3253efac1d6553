package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.ber.BerWriter;
import dev.aircodec.runtime.internal.per.PerReader;
import dev.aircodec.runtime.internal.per.PerWriter;
import org.jspecify.annotations.Nullable;

/**
 * {@code SEQUENCE {}}. RRC ends a message with one and a later release fills it in, so the bits that follow it at the
 * very end of a message or open type are kept as its tail, and encoded again there.
 */
public abstract class EmptyRecord extends RecordMessage {
    private @Nullable BitString tail;

    protected EmptyRecord() {}

    /** Tells whether a newer peer sent bits in place of this empty value. */
    public final boolean hasTail() {
        return unknownPart() != null;
    }

    /** Returns the bits that a newer peer sent from here on, padding included. They may be changed. */
    public final BitString getTail() {
        if (tail == null) {
            tail = new BitString();
        }
        if ((present & UNKNOWN) == 0) {
            tail.clear();
            present |= UNKNOWN;
        }
        return tail;
    }

    @Override
    public final void clear() {
        present = 0;
        partRules = UnknownRules.ANY;
    }

    protected final void readPerTail(PerReader in) {
        present = 0;
        partRules = UnknownRules.of(in);
        in.mayTakeTail(this);
    }

    protected final void writePerTail(PerWriter out) {
        if (hasTail()) {
            UnknownRules.requireSame(partRules, out);
            out.offerTail(getTail());
        }
    }

    /** BER has no place for a tail. */
    protected final void refuseTail(BerWriter out) {
        if (hasTail()) {
            UnknownRules.requireSame(partRules, out);
        }
    }

    @Override
    final @Nullable Part unknownPart() {
        return (present & UNKNOWN) != 0 && tail != null && tail.length() > 0 ? tail : null;
    }

    @Override
    final void copyUnknown(AbstractMessage source) {
        EmptyRecord that = (EmptyRecord) source;
        if (that.hasTail()) {
            getTail().copyFrom(that.getTail());
        }
    }
}
