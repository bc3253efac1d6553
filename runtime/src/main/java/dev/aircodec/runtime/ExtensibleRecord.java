package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.ber.BerReader;
import dev.aircodec.runtime.internal.ber.BerWriter;
import dev.aircodec.runtime.internal.per.PerReader;
import dev.aircodec.runtime.internal.per.PerWriter;
import org.jspecify.annotations.Nullable;

/** A SEQUENCE or SET with an extension marker. It keeps the additions that its spec does not know. */
public abstract class ExtensibleRecord extends RecordMessage {
    private @Nullable UnknownAdditions unknown;

    protected ExtensibleRecord() {}

    /** Tells whether a newer peer sent extension additions that this spec does not know. */
    public final boolean hasUnknownAdditions() {
        return unknownPart() != null;
    }

    /** Returns the additions that this spec does not know, which are encoded again. They may be changed. */
    public final UnknownAdditions getUnknownAdditions() {
        if (unknown == null) {
            unknown = new UnknownAdditions(descriptor().additionCount());
        }
        if ((present & UNKNOWN) == 0) {
            unknown.clear();
            partRules = UnknownRules.ANY;
            present |= UNKNOWN;
        }
        return unknown;
    }

    /** Returns how many additions the type has: in the sender's version if that is newer, or else in this spec. */
    public final int additionCount() {
        return bitmapLength(descriptor().additionCount());
    }

    protected final void readUnknownAdditions(PerReader in, long bitmap, int known) {
        int length = PerReader.additionCount(bitmap);
        if (length > known) {
            UnknownAdditions additions = getUnknownAdditions();
            partRules = UnknownRules.of(in);
            additions.setBitmapLength(length);
            for (int index = known; index < length; index++) {
                if (in.hasAddition(bitmap, index)) {
                    in.readOpenType(additions.add(index));
                }
            }
        }
    }

    /** Keeps the next element, unless it has the tag of a member that should have come before it. */
    protected final void readUnknownAddition(BerReader in, int[] passed) {
        int tag = in.next();
        for (int known : passed) {
            if (tag == known) {
                throw in.unexpected("");
            }
        }
        UnknownAdditions additions = getUnknownAdditions();
        if (additions.getBitmapLength() == UnknownAdditions.MAX_BITMAP_LENGTH) {
            throw in.unexpected("");
        }
        partRules = UnknownRules.of(in);
        in.readElement(additions.add(additions.getBitmapLength()), "");
    }

    protected final void writeUnknownAdditions(BerWriter out) {
        for (int i = 0; hasUnknownAdditions() && i < getUnknownAdditions().size(); i++) {
            UnknownRules.requireSame(partRules, out);
            out.writeElement(getUnknownAdditions().getEncoding(i), "");
        }
    }

    /** Returns the length of the bitmap of additions: a newer peer's is kept, so that a relay changes nothing. */
    protected final int bitmapLength(int known) {
        return (present & UNKNOWN) != 0 ? getUnknownAdditions().getBitmapLength() : known;
    }

    protected final void writeUnknownPresence(PerWriter out, int known) {
        if ((present & UNKNOWN) != 0) {
            UnknownAdditions additions = getUnknownAdditions();
            int next = 0;
            for (int index = known; index < additions.getBitmapLength(); index++) {
                boolean sent = next < additions.size() && additions.getIndex(next) == index;
                out.write(sent ? 1 : 0, 1);
                next += sent ? 1 : 0;
            }
        }
    }

    protected final void writeUnknownAdditions(PerWriter out) {
        if (hasUnknownAdditions()) {
            UnknownRules.requireSame(partRules, out);
            UnknownAdditions additions = getUnknownAdditions();
            for (int i = 0; i < additions.size(); i++) {
                out.writeOpenType(additions.getEncoding(i));
            }
        }
    }

    @Override
    final @Nullable Part unknownPart() {
        return (present & UNKNOWN) != 0 && unknown != null && unknown.size() > 0 ? unknown : null;
    }

    @Override
    final void copyUnknown(AbstractMessage source) {
        ExtensibleRecord that = (ExtensibleRecord) source;
        if ((that.present & UNKNOWN) != 0) {
            getUnknownAdditions().copyFrom(that.getUnknownAdditions());
        }
    }

    @Override
    final void dropUnknown() {
        unknown = null;
    }
}
