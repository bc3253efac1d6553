package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import org.jspecify.annotations.Nullable;

/** Writes the forms of TS 24.007: the bits of CSN.1, and the headers and IEs of layer 3. */
public final class GsmWriter extends GsmWindowWriter {
    private final Variables variables = new Variables(fault());

    private @Nullable Object attachment;

    public GsmWriter() {}

    @Override
    public void beginMessage() {
        super.beginMessage();
        variables.clear();
    }

    /** Returns what the codings keep with this stream, which it need not know. */
    public @Nullable Object attachment() {
        return attachment;
    }

    public <A> A attach(A state) {
        attachment = state;
        return state;
    }

    public Variables variables() {
        return variables;
    }

    public long variable(int register, String name) {
        return variables.get(register, name, position);
    }

    public void writeHigh(boolean high) {
        writeRelative(high ? 1 : 0, 1, 1);
    }

    /** Writes bits. Those of the mask are given as 0 for L and 1 for H. */
    public void writeRelative(long value, int width, long mask) {
        write(value ^ Fill.low(position, width) & mask, width);
    }

    /** Writes a number whose width other fields give. */
    public void writeNumber(long value, long width, String name) {
        if (width < 0) {
            throw fail(name, "the width comes to %d", width, "");
        }
        if (value >>> width != 0) {
            throw outside(name, "the value %d does not fit the %d bits that other fields give it", value, width, 0)
                    .requiring((int) width);
        }
        write(value, (int) width);
    }

    public void writeString(ByteStorage value) {
        writeFrom(value, 0, Storage.bits(value));
    }

    /** Checks a size against the one that the definition or other fields give. */
    public void expectSize(int size, long required, String name) {
        if (size != required) {
            throw outside(name, "the size is %d, and must be %d", size, required, 0)
                    .requiring((int) Math.min(required, Integer.MAX_VALUE));
        }
    }

    /** Returns the length or count that gives a size as {@code base + unit * count}. */
    public long countOf(int size, int base, int unit, Ranges counts, String name) {
        int count = (size - base) / unit;
        if (base + unit * count != size || !counts.contains(count)) {
            throw fail(name, "the size %d cannot be sent", size, "");
        }
        return count;
    }

    /** Fills in an L2 pseudo length, which was written as zeros (TS 44.018 10.5.2.19). */
    public void endPseudoLength(int start, long octet) {
        patch(start - 8, bits(octet, 8, 0, "L2 pseudo length"), 8);
    }

    /** Fails at a definition that is faulty or missing. */
    @SuppressWarnings("DoNotCallSuggester") // generated code goes on after the call, which a throw would not let it
    public void undefined(String reason) {
        throw fail("", "%4$s", 0, reason);
    }

    /** Returns a value that is known to be among those permitted. */
    public long permitted(long value, Ranges permitted, String name) {
        checkValue(value, permitted, name);
        return value;
    }

    /** Returns what is thrown to leave out all that follows an error branch in its window. */
    public Fault stop() {
        return fail("", "").asStop();
    }

    public void resumeAfterErrorBranch(Fault fault) {
        if (!fault.isStop()) {
            throw fault;
        }
    }
}
