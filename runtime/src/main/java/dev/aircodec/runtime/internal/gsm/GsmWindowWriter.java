package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import org.jspecify.annotations.Nullable;

/**
 * Writes inside a window, as {@link GsmWindowReader} reads. Bits that only say that something is absent are elastic:
 * at the end of a window they are left off as far as its length allows.
 */
abstract class GsmWindowWriter extends BitWriter {
    private int elasticStart;
    private int elasticEnd;
    /** Where padding began, after which nothing can be sent; or -1. */
    private int paddingStart;

    private int fill;
    /** The member whose absence ended the window, or empty. */
    private String endedBy = "";

    private boolean endedByPadding;
    /** Where the first string ended that takes the rest, or -1. */
    private int restEnd;

    private int restUnit;
    private int componentStart;
    private int componentEnd;
    private int componentFill;

    GsmWindowWriter() {}

    public void beginMessage() {
        reset();
        forget();
    }

    /** Takes the frame's exact length, or -1. */
    public final void endMessage(GsmMessage message, int frameBits) {
        if (frameBits >= 0) {
            leaveWindow(0, message, frameBits, "");
        } else if (position % 8 != 0 || position > GsmReader.MAX_BITS || !endsHere(message)) {
            finish(0, message, keptLength(message), 0, 8, GsmReader.MAX_BITS, "");
        }
    }

    /** Leaves the rest of the window to padding. */
    public final void pad(int pattern) {
        if (paddingStart < 0) {
            paddingStart = position;
            fill = pattern;
        }
    }

    /** Writes a string that a decoder takes the rest of the window for, as far as that is whole units. */
    public final void writeRest(ByteStorage value, int unit) {
        writeFrom(value, 0, Storage.bits(value));
        // After the padding, a decoder finds an empty string, and what it kept of the padding is still to come.
        if (restEnd < 0 && paddingStart != position) {
            restEnd = position;
            restUnit = unit;
        }
    }

    /** Ends the window because a member is absent that can only be left off the end. */
    public final void endBefore(String member) {
        if (paddingStart < 0) {
            endedBy = member;
            pad(Fill.ZEROS);
        }
    }

    /** The same for a member whose fallback is spare padding, and which so need not be set where there is room for it. */
    public final void leaveToPadding(String member) {
        if (paddingStart < 0) {
            endBefore(member);
            endedByPadding = true;
        }
    }

    /** Ends the window at a position, because what was begun there needs a member that is absent. */
    public final void endBefore(String member, int from) {
        rewind(from);
        endBefore(member);
    }

    /** Makes the bits from a position on elastic. */
    public final void markElastic(int from) {
        if (paddingStart >= 0 && paddingStart <= from) {
            rewind(from);
        } else if (position > from) {
            elasticStart = elasticEnd >= from ? Math.min(elasticStart, from) : from;
            elasticEnd = position;
        }
    }

    /** Ends a component of a truncated concatenation, whose missing bits would read as a {@link Fill}. */
    public final void endComponent(int from, boolean sent, int missing) {
        if (sent) {
            componentStart = from;
            componentEnd = position;
            componentFill = missing;
        } else {
            markElastic(from);
        }
    }

    /** Writes a 0 that is left off again if the window is to have a length that ends just before it. */
    public final void writeDispensableZero() {
        write(0, 1);
        // A component keeps at least its first bit, so the bit before this stands in for that.
        endComponent(position - 2, true, Fill.ZEROS);
    }

    /** Leaves bits for a length, and returns where the window starts. */
    public final int enterWindow(int lengthWidth, String name) {
        if (paddingStart >= 0 || restEnd >= 0) {
            throw afterTheEnd(name);
        }
        write(0, lengthWidth);
        forget();
        return position;
    }

    /** Ends a window whose length is given. */
    public final void leaveWindow(int start, @Nullable GsmMessage contents, long width, String name) {
        if (width < 0 || width > GsmReader.MAX_BITS) {
            throw fail(name, "the length comes to %d", width, "");
        }
        if (position != start + width || !endsHere(contents)) {
            finish(start, contents, (int) width, (int) width, 1, (int) width, name);
        }
        forget();
    }

    /** Ends a window of {@code base + unit * length} bits, and fills in that length. */
    public final void leaveWindow(
            int start, @Nullable GsmMessage contents, int lengthWidth, int base, int unit, String name) {
        int max = (int) Math.min(GsmReader.MAX_BITS, base + unit * ((1L << lengthWidth) - 1));
        int width = position - start;
        if (width < base || width > max || (width - base) % unit != 0 || !endsHere(contents)) {
            finish(start, contents, keptLength(contents), base, unit, max, name);
        }
        forget();
        patch(start - lengthWidth, (position - start - base) / unit, lengthWidth);
    }

    /** Ends a message's last IE, which takes the length that it came with, or else that which a table gives. */
    public final void leaveLastWindow(int start, GsmMessage contents, int usual, String name) {
        int kept = keptLength(contents);
        if (kept < 0 && usual < 0) {
            throw fail(name, "the IEs before this take %d bits more than the message has", -(long) usual, "");
        }
        leaveWindow(
                start,
                contents,
                kept >= 0 ? Math.max(kept & ~7, fits(start, contents, kept) ? 0 : usual) : usual,
                name);
    }

    /** Checks an IE's length against its table, unless it came with that length. */
    public final void expectWindow(int start, GsmMessage contents, int min, int max, String name) {
        int width = position - start;
        if ((width < min || width > max) && keptLength(contents) != width) {
            throw outside(name, "the value takes %d octets, and must take %d..%d", width / 8, min / 8, max / 8);
        }
    }

    private static int keptLength(@Nullable GsmMessage contents) {
        return contents != null && contents.hasFrame() ? contents.getFrame().getBitLength() : -1;
    }

    /** Tells whether there is nothing to add, leave off or refuse, if the window may have the length that it has. */
    private boolean endsHere(@Nullable GsmMessage contents) {
        return (paddingStart < 0 || paddingStart == position)
                && (restEnd < 0 || restEnd == position)
                && elasticEnd != position
                && (contents == null || !contents.hasFrame());
    }

    private boolean fits(int start, GsmMessage contents, int width) {
        int tail = contents.getFrame().getTail().length();
        int needed = tail == 0 && position == elasticEnd ? elasticStart : position + tail;
        return needed <= start + width || mayCut(start + width, needed);
    }

    /** Gives the window the wanted length if that will do, and else the least {@code base + n * unit} that will. */
    private void finish(
            int start, @Nullable GsmMessage contents, int wanted, int base, int unit, int max, String name) {
        if (paddingStart >= 0 && position != paddingStart) {
            throw afterTheEnd(name);
        }
        pad(Fill.ZEROS);
        if (contents != null && contents.hasFrame()) {
            BitString tail = contents.getFrame().getTail();
            writeFrom(tail, 0, tail.length());
        }
        int needed = position == elasticEnd ? elasticStart : position;
        int least =
                wanted >= 0 && (needed <= start + wanted || mayCut(start + wanted, needed)) ? wanted : needed - start;
        int width = base + (Math.max(0, least - base) + unit - 1) / unit * unit;
        if (width > max) {
            throw outside(name, "this takes %d bits, and there is room for %d", least, max, 0);
        }
        if (restEnd >= 0 && needed > restEnd && start + width - restEnd >= restUnit) {
            throw afterTheEnd(name);
        }
        if (endedByPadding) {
            // A window that came with its length was cut inside the member, and what it kept of that stands among
            // zeros.
            fill = keptLength(contents) < 0 ? Fill.L : Fill.ZEROS;
        } else if (!endedBy.isEmpty() && start + width - position >= 8 && keptLength(contents) < 0) {
            throw fail(name, "'%4$s' must be set, as there is room for it", 0, endedBy);
        }
        if (contents == null && start + width != position) {
            throw outside(name, "this takes %d bits, and must take %d", position - start, width, 0);
        }
        if (position > start + width) {
            rewind(start + width);
        }
        while (position < start + width) {
            int step = Math.min(start + width - position, Words.STEP);
            write(Fill.bits(fill, paddingStart, position, step), step);
        }
    }

    /** Tells whether a decoder would fill in just these bits of the last component. */
    private boolean mayCut(int from, int to) {
        flush();
        boolean same = from > componentStart && to <= componentEnd && to - from <= Long.SIZE;
        for (int at = from; same && at < to; at++) {
            same = (data[at >>> 3] >>> (7 - (at & 7)) & 1) == Fill.bits(componentFill, -1, at, 1);
        }
        return same;
    }

    private Fault afterTheEnd(String name) {
        return endedBy.isEmpty()
                ? fail(name, "something is set that would come after the padding, or after a field that takes the rest")
                : fail(name, "'%4$s' must be set, as something after it is", 0, endedBy);
    }

    private void forget() {
        if (paddingStart >= 0) {
            paddingStart = -1;
            endedBy = "";
            endedByPadding = false;
        }
        elasticEnd = -1;
        restEnd = -1;
        componentEnd = -1;
    }
}
