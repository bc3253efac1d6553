package dev.aircodec.runtime.internal;

import dev.aircodec.runtime.BitString;

/** Writes the forms of TS 24.007: IEs, and the L and H bits and padding of CSN.1. */
public final class GsmWriter extends BitWriter {
    /** Where the IE being written ends, or -1 outside one. */
    private int windowEnd;

    public GsmWriter() {}

    public void beginMessage() {
        reset();
        windowEnd = -1;
    }

    public void writeHigh(boolean high) {
        writeBoolean(GsmReader.paddingAt(position) != high);
    }

    /** Starts an IE of fixed length, and returns a handle for {@link #leaveWindow}. */
    public int enterWindow(int width) {
        int outer = windowEnd;
        windowEnd = position + width;
        return outer;
    }

    public void leaveWindow(int outer, String name) {
        if (position != windowEnd) {
            String reason = position > windowEnd ? "the IE is %d bits too long" : "the IE is %d bits too short";
            throw fail(name, reason, Math.abs(position - windowEnd), "");
        }
        windowEnd = outer;
    }

    /** Pads to the end of the IE, or outside one to the end of the octet. */
    public void writePadding() {
        int end = windowEnd < 0 ? (position + 7) & ~7 : windowEnd;
        while (position < end) {
            writeHigh(false);
        }
    }

    public void writeRest(BitString bits) {
        writeFrom(bits, 0, bits.length());
    }
}
