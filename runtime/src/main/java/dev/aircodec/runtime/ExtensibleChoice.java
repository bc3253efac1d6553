package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A CHOICE with an extension marker. It can hold an alternative that its spec does not know. */
public abstract class ExtensibleChoice extends ChoiceMessage {
    private @Nullable OctetString unknown;

    protected ExtensibleChoice() {}

    /** Tells whether a newer peer chose an alternative that this spec does not know. */
    public final boolean hasUnknownAlternative() {
        return chosen >= slotCount();
    }

    /** Returns the contents of the open type that held the unknown alternative; {@link #chosenIndex} says which. */
    public final OctetString getUnknownAlternative() {
        if (!hasUnknownAlternative()) {
            throw new NoSuchElementException(descriptor().name() + " holds no unknown alternative");
        }
        return reuseUnknown();
    }

    /** Chooses an alternative past those of the spec, and returns its empty encoding to be filled. */
    public final OctetString setUnknownAlternative(int index) {
        if (index < slotCount()) {
            throw new IllegalArgumentException(
                    "an unknown alternative's index must be " + slotCount() + " or more, not " + index);
        }
        chosen = index;
        partRules = UnknownRules.ANY;
        OctetString encoding = reuseUnknown();
        encoding.clear();
        return encoding;
    }

    /** Returns the string that an unknown alternative is to be read into. */
    protected final OctetString unknownFrom(BitReader in) {
        partRules = UnknownRules.of(in);
        return reuseUnknown();
    }

    /** Returns the unknown alternative that is to be written. */
    protected final OctetString unknownFor(BitWriter out) {
        UnknownRules.requireSame(partRules, out);
        return reuseUnknown();
    }

    private OctetString reuseUnknown() {
        if (unknown == null) {
            unknown = new OctetString();
        }
        return unknown;
    }

    @Override
    final @Nullable Part unknownPart() {
        return hasUnknownAlternative() ? unknown : null;
    }

    @Override
    final void copyUnknown(AbstractMessage source) {
        ExtensibleChoice that = (ExtensibleChoice) source;
        if (that.hasUnknownAlternative()) {
            setUnknownAlternative(that.chosen).copyFrom(that.reuseUnknown());
        }
    }
}
