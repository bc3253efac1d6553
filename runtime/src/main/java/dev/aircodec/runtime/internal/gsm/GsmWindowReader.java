package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.Frame;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads inside a window: the message, an IE, or the operand of a CSN.1 {@code &}. What lies between the last member and
 * the window's end is padding, or else is kept in the {@link Frame} of the window's contents.
 */
abstract class GsmWindowReader extends BitReader {
    /** Leaves room in a mark for two positions and the state. */
    public static final int MAX_BITS = (1 << 28) - 8;

    /** Inside a truncated concatenation, the {@link Fill} that bits past the end read as. */
    static final int MISSING = 3;
    /** The encoder would make the window shorter than it is, or longer. */
    static final int ELASTIC = 4;
    /** Something was left out because the window had ended. */
    static final int ENDED = 8;

    static final int PADDED = 16;
    static final int OVERRUN = 32;

    /** A truncated component is completed with at most so many bits. */
    private static final int MAX_OVERRUN = 64;

    int state;
    /** How many bits past the end were read. */
    int overrun;

    int errorBranchAt;
    int rereadsLeft;

    @Nullable
    String errorBranch;

    private int paddingStart;
    private int fill;

    GsmWindowReader() {}

    public void beginMessage() {
        if (limit > MAX_BITS) {
            throw fail("", 0, "the input is longer than 32 MiB", 0, "");
        }
        state = 0;
        overrun = 0;
        if (errorBranch != null) {
            errorBranch = null;
        }
        rereadsLeft = limit + 4096;
    }

    public final void endMessage(GsmMessage message) {
        if (position != limit || (state & (ELASTIC | PADDED)) != 0) {
            keepFrame(message, 0, 8);
        }
        if (errorBranch != null) {
            message.getFrame().setErrorBranch(errorBranch);
        }
    }

    @Override
    public final long read(int width, String name) {
        int at = position;
        if (at + width > limit) {
            return readPastEnd(width, name, "");
        }
        position = at + width;
        return bitsAt(at, width);
    }

    @Override
    public final long readRun(int width, String fields) {
        int at = position;
        if (at + width > limit) {
            return readPastEnd(width, "", fields);
        }
        position = at + width;
        return bitsAt(at, width);
    }

    /** Reads 1 to 56 bits, where the JIT does not know how many. */
    public final long readAny(int width) {
        int at = position;
        if (at + width > limit) {
            return readPastEnd(width, "", "");
        }
        position = at + width;
        return Words.get(data, at >>> 3) << (at & 7) >>> -width;
    }

    /** Reads an extension bit by itself, and tells whether another octet follows. */
    public final boolean readExtension() {
        int at = position;
        if ((at & 7) != 0 || at >= limit) {
            return read(1, "ext") == 0;
        }
        position = at + 1;
        return data[at >>> 3] >= 0;
    }

    /** Returns the next 1 to 56 bits without moving, or -1 if they are not there. */
    public final long peek(int width) {
        if (position + width <= limit) {
            return Words.get(data, position >>> 3) << (position & 7) >>> -width;
        }
        if (!mayOverrun(width)) {
            return -1;
        }
        int real = limit - position;
        return (real == 0 ? 0 : peek(real) << (width - real))
                | Fill.bits(state & MISSING, -1, limit + overrun, width - real);
    }

    public final boolean hasMore() {
        return position < limit;
    }

    /** Tells whether an extension or a component that may be left off the end is there. */
    public final boolean continues() {
        if (position < limit) {
            return true;
        }
        state |= ENDED;
        return false;
    }

    /** The same for a component that is only taken whole. */
    public final boolean continuesWith(int width) {
        if (position + width <= limit) {
            return true;
        }
        if (position < limit) {
            dropRest();
        } else if ((state & MISSING) != 0) {
            // Nothing can be sent after what was left out, so no bits may be made up for it either.
            state |= ENDED;
        }
        return false;
    }

    /** Notes bits that the encoder leaves off the end when it can. */
    public final void markElastic() {
        state |= ELASTIC;
    }

    /** Starts a truncated concatenation, and returns a handle for {@link #endTruncation}. */
    public final int beginTruncation(int missing) {
        int outer = state & MISSING;
        state = state & ~MISSING | missing | ELASTIC;
        return outer;
    }

    public final void endTruncation(int outer) {
        state = state & ~MISSING | outer;
    }

    /** Takes a component that failed for padding, if it is the window's end that failed it. */
    public final void dropComponent(Fault fault, long mark) {
        int markedLimit = (int) (mark >>> 28) & 0xfff_ffff;
        boolean cut = limit == markedLimit && (overrun > 0 || fault.isTruncation());
        if (!cut && markedLimit - ((int) mark & 0xfff_ffff) >= 8) {
            throw fault;
        }
        backtrack(fault, mark);
        dropRest();
    }

    /** Takes the rest of the window for padding. */
    public final void skipPadding(int pattern) {
        if ((state & PADDED) == 0) {
            state |= PADDED | ENDED;
            paddingStart = position;
            fill = pattern;
            position = limit;
        }
    }

    /** Returns a handle for {@link #backtrack}. */
    public final long mark() {
        return (long) state << 56 | (long) limit << 28 | position;
    }

    /** Goes back after a failure, to try something else. The number of times is bounded by the input's length. */
    public final void backtrack(Fault fault, long mark) {
        if (fault.isFinal() || (mark >>> 56 & OVERRUN) != 0) {
            throw fault;
        }
        position = (int) mark & 0xfff_ffff;
        limit = (int) (mark >>> 28) & 0xfff_ffff;
        state = (int) (mark >>> 56);
        overrun = 0;
        if (--rereadsLeft < 0) {
            throw fail("", position, "the definition can be read in too many ways", 0, "")
                    .asFinal();
        }
        if (errorBranchAt >= position) {
            errorBranch = null;
        }
        forgetFields();
    }

    /** Confines reading to so many bits, and returns a handle for {@code leaveWindow}. */
    public final int enterWindow(long width, String name) {
        if (width > limit - position || width < 0 || state >= ENDED) {
            throw noWindow(width, name);
        }
        return narrow(position + (int) width);
    }

    /** The same for a window of {@code base + unit * length} bits, whose length comes after an IEI of so many bits. */
    public final int enterWindow(int iei, int lengthWidth, int base, int unit, String name) {
        int start = position + iei + lengthWidth;
        long end = start + base + unit * bitsAt(position + iei, lengthWidth);
        if (end > limit || (base < 0 && end < start) || state >= ENDED) {
            position += iei;
            throw noWindow(base + unit * read(lengthWidth, name), name);
        }
        position = start;
        return narrow((int) end);
    }

    /** Ends a window whose length the encoder works out in steps of {@code unit} bits, or knows if that is 0. */
    public final void leaveWindow(int outer, int start, GsmMessage contents, int unit) {
        if (position != limit || (state & (ELASTIC | PADDED)) != 0) {
            keepFrame(contents, start, unit);
            overrun = 0;
        }
        restore(outer);
    }

    /** Ends a window whose contents have no frame, and so must fill it. */
    public final void leaveWindow(int outer, String name) {
        int end = (state & PADDED) == 0 ? position : paddingStart;
        if (end != limit) {
            throw fail(name, end, "%d bits are left over", (long) limit - end, "");
        }
        overrun = 0;
        restore(outer);
    }

    /** Keeps the length of a window if it is not one that the encoder would choose or allow. */
    public final void expectWindow(int start, GsmMessage contents, int min, int max) {
        int width = position - start;
        if (width < min || width > max) {
            contents.getFrame().setBitLength(width);
        }
    }

    /** Keeps the length of a message's last IE only if the message has not the length that the encoder gives it. */
    public final void expectFrame(int start, GsmMessage contents, int frame) {
        if (position != frame) {
            contents.getFrame().setBitLength(position - start);
        } else if (contents.hasFrame()) {
            contents.getFrame().setBitLength(-1);
        }
    }

    /** Most fields of layer 3 are an octet, or what follows its extension bit. The JIT drops this test for other widths. */
    private long bitsAt(int at, int width) {
        return (width == 8 || width == 7) && (at & 7) == 8 - width
                ? data[at >>> 3] & (1 << width) - 1
                : Words.get(data, at >>> 3) << (at & 7) >>> -width;
    }

    /** A window is entered only in a state below {@link #ENDED}, which fits above a position. */
    private int narrow(int end) {
        int outer = state << 28 | limit;
        limit = end;
        state = 0;
        return outer;
    }

    private void restore(int outer) {
        limit = outer & 0xfff_ffff;
        state = outer >>> 28;
    }

    private Fault noWindow(long width, String name) {
        return width < 0
                ? fail(name, position, "the length comes to %d", width, "")
                : truncated((int) Math.min(width, Integer.MAX_VALUE), name);
    }

    private void dropRest() {
        state |= ELASTIC;
        skipPadding(Fill.ZEROS);
    }

    private boolean mayOverrun(int width) {
        return (state & MISSING) != 0 && (state & ENDED) == 0 && overrun + width - (limit - position) <= MAX_OVERRUN;
    }

    private long readPastEnd(int width, String name, String fields) {
        if (!mayOverrun(width)) {
            throw truncated(width, name).inRun(fields);
        }
        long bits = peek(width);
        overrun += width - (limit - position);
        position = limit;
        state |= OVERRUN;
        return bits;
    }

    private void keepFrame(GsmMessage contents, int start, int unit) {
        skipPadding(Fill.ZEROS);
        int end = paddingStart == limit ? limit : keepTail(contents);
        if ((state & ELASTIC) != 0 || (unit > 0 && limit - end >= unit)) {
            contents.getFrame().setBitLength(limit - start);
        }
    }

    /** Keeps the bits up to the last that is not padding, and returns where they end. */
    private int keepTail(GsmMessage contents) {
        int end = paddingStart;
        for (int at = paddingStart; at < limit; at += Words.STEP) {
            int width = Math.min(limit - at, Words.STEP);
            long odd = Words.get(data, at >>> 3) << (at & 7) >>> -width ^ Fill.bits(fill, paddingStart, at, width);
            end = odd == 0 ? end : at + width - Long.numberOfTrailingZeros(odd);
        }
        if (end > paddingStart) {
            position = paddingStart;
            readInto(contents.getFrame().getTail(), 0, end - paddingStart, "");
            position = limit;
        }
        return end;
    }
}
