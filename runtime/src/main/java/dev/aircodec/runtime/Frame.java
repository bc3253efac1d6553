package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.gsm.GsmReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a whole GSM message, or an IE with a length, came with beside its members. Decoding fills it in so that encoding
 * gives the same bits again; a message that is built by hand needs none.
 */
public final class Frame extends Part {
    private final BitString tail = new BitString();
    private final List<IrregularIe> ies = new ArrayList<>();
    private int ieCount;
    private int bitLength = -1;
    private @Nullable String errorBranch;

    Frame() {}

    /** Returns the length up to which encoding pads, or -1. Contents that need more room get it. */
    public int getBitLength() {
        return bitLength;
    }

    public Frame setBitLength(int bits) {
        if (bits < -1 || bits > GsmReader.MAX_BITS) {
            throw new IllegalArgumentException("a frame cannot have " + bits + " bits");
        }
        bitLength = bits;
        return this;
    }

    /** Returns the bits after the last member, up to the last that is not padding: a later release's, for one. */
    public BitString getTail() {
        return tail;
    }

    /** Returns the label of the CSN.1 error branch that decoding took, or null. Only a whole message has one. */
    public @Nullable String getErrorBranch() {
        return errorBranch;
    }

    public Frame setErrorBranch(@Nullable String label) {
        errorBranch = label;
        return this;
    }

    /** Returns how many optional IEs were unknown, repeated, out of order or malformed. */
    public int irregularIeCount() {
        return ieCount;
    }

    /** Returns an irregular IE. They are in the order in which they came. */
    public IrregularIe getIrregularIe(int index) {
        return ies.get(Objects.checkIndex(index, ieCount));
    }

    /** Appends an irregular IE and returns it, for its octets to be filled. See {@link IrregularIe} for the slots. */
    public IrregularIe addIrregularIe(IrregularIe.Problem problem, int slot, int after) {
        if (ieCount == ies.size()) {
            ies.add(new IrregularIe());
        }
        return ies.get(ieCount++).reset(problem, slot, after);
    }

    @Override
    public void clear() {
        tail.clear();
        ieCount = 0;
        bitLength = -1;
        errorBranch = null;
    }

    /** Compares what was sent beyond the members. The amount of padding is no part of a value. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame that
                && tail.equals(that.tail)
                && ies.subList(0, ieCount).equals(that.ies.subList(0, that.ieCount));
    }

    @Override
    public int hashCode() {
        return 31 * tail.hashCode() + ieCount;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        ies.subList(0, ieCount).forEach(ie -> text.add(ie.toString()));
        return (tail.length() > 0 ? text.add("unknown-tail " + tail) : text).toString();
    }

    boolean hasContents() {
        return ieCount > 0 || tail.length() > 0;
    }

    void copyFrom(Frame source) {
        clear();
        tail.copyFrom(source.tail);
        bitLength = source.bitLength;
        errorBranch = source.errorBranch;
        for (int i = 0; i < source.ieCount; i++) {
            IrregularIe ie = source.getIrregularIe(i);
            addIrregularIe(ie.getProblem(), ie.getSlot(), ie.getAfter())
                    .getOctets()
                    .copyFrom(ie.getOctets());
        }
    }
}
