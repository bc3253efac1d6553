package dev.aircodec.runtime.internal.bits;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Ranges;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads bits, the highest first. The input is copied into a padded array: that costs a few nanoseconds, and every read
 * is then one 64-bit load, whatever the source was and however near its end.
 *
 * <p>A {@code name} argument is the field's name, for the path of an error. A {@code back} argument says how many bits
 * ago the field started.
 */
public abstract class BitReader {

    private static final int SLACK = Long.BYTES;

    protected byte[] data = new byte[256];
    protected int position;
    protected int limit;

    private @Nullable FieldOffsets offsets;

    private final Fault fault = new Fault();
    private final KeyOwners keyOwners = new KeyOwners();
    private Limits limits = Limits.DEFAULT;
    private int maxOctets = Limits.DEFAULT.maxMessageOctets();
    private int maxDepth = Limits.DEFAULT.maxDepth();
    private int maxItems = Limits.DEFAULT.maxListItems();
    private int depth;
    private int emptyItems;

    protected BitReader() {}

    public final void load(byte[] source, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, source.length);
        if (reset(length)) {
            System.arraycopy(source, offset, data, 0, length);
        }
    }

    public final void load(ByteBuffer source, int index, int length) {
        Objects.checkFromIndexSize(index, length, source.limit());
        if (reset(length)) {
            source.get(index, data, 0, length);
        }
    }

    public final void load(ByteStorage source) {
        load(source.data, 0, source.byteLength());
        limit = Math.min(limit, source.bitLength);
    }

    public final void setLimits(Limits limits) {
        this.limits = limits;
        maxOctets = limits.maxMessageOctets();
        maxDepth = limits.maxDepth();
        maxItems = limits.maxListItems();
    }

    public final Limits limits() {
        return limits;
    }

    /** Fails if the input was too long to be loaded. */
    public final void requireLoaded() {
        if (limit < 0) {
            throw fault.set("", 0, "the input has %d octets, and the limit is %d", -limit, maxOctets, 0);
        }
    }

    /** Returns a list's size so far, if the limit allows it. */
    public final int checkCount(int items) {
        if (items > maxItems) {
            throw fail("", position, "the list has more than the limit of %d items", maxItems, "")
                    .asFinal();
        }
        return items;
    }

    public final Fault fault() {
        return fault;
    }

    public final int position() {
        return position;
    }

    /** Moves to a position inside the input. */
    public final void seek(int to) {
        position = to;
    }

    /** Returns the input, which has a word to spare after its end. */
    public final byte[] buffer() {
        return data;
    }

    public final int remaining() {
        return limit - position;
    }

    public final int octetsRead() {
        return (position + 7) >>> 3;
    }

    /** Reads 1 to 56 bits. */
    public long read(int width, String name) {
        int at = position;
        if (at + width > limit) {
            throw truncated(width, name);
        }
        position = at + width;
        return Words.get(data, at >>> 3) << (at & 7) >>> -width;
    }

    /** Reads neighbouring fields at once. They are listed as {@code name:width,name:width}. */
    public long readRun(int width, String fields) {
        int at = position;
        if (at + width > limit) {
            throw truncated(width, "").inRun(fields);
        }
        position = at + width;
        return Words.get(data, at >>> 3) << (at & 7) >>> -width;
    }

    /** Reads 0 to 64 bits. */
    public final long readWide(int width, String name) {
        if (width <= Words.STEP) {
            return width == 0 ? 0 : read(width, name);
        }
        require(width, name);
        return read(width - Integer.SIZE, name) << Integer.SIZE | read(Integer.SIZE, name);
    }

    public final boolean readBoolean(String name) {
        int at = position;
        if (at >= limit) {
            return read(1, name) != 0;
        }
        position = at + 1;
        return bitAt(at);
    }

    /** Reads an offset from {@code min} in the fewest bits that reach {@code max}. */
    public long readInteger(long min, long max, String name) {
        int width = Words.widthOf(max - min);
        return integer(readWide(width, name), min, max, width, name);
    }

    /** Turns an offset from {@code min} into the value. */
    public final long integer(long offset, long min, long max, int back, String name) {
        long span = max - min;
        if (span >= 0 ? offset < 0 || offset > span : offset < 0 && offset > span) {
            throw fault.set(name, position - back, Fault.VALUE_RANGE, min + offset, min, max);
        }
        return min + offset;
    }

    /** Reads the index of one of {@code count} items or alternatives. */
    public int readIndex(int count, String name) {
        int width = Words.widthOf(count - 1);
        return width == 0 ? 0 : index(read(width, name), count, width, name);
    }

    public final int index(long index, int count, int back, String name) {
        if (index >= count) {
            throw fault.set(name, position - back, "the index %d is outside 0..%d", index, count - 1L, 0);
        }
        return (int) index;
    }

    /** Checks a value against a constraint that says more than its bounds. */
    public final void checkValue(long value, Ranges permitted, int start, String name) {
        if (!permitted.contains(value)) {
            throw fail(name, start, Fault.VALUE_SET, value, permitted);
        }
    }

    /** Checks a size against a constraint that says more than its bounds. */
    public final void checkSize(int size, Ranges permitted, int start, String name) {
        if (!permitted.contains(size)) {
            throw fail(name, start, Fault.SIZE_SET, size, permitted);
        }
    }

    /** Enters a value of a recursive type. */
    public final void descend() {
        if (++depth > maxDepth) {
            throw fail("", position, "values are nested more than %d deep", maxDepth, "")
                    .asFinal();
        }
    }

    public final void ascend() {
        depth--;
    }

    public final void spendEmptyItems(int count, String name) {
        emptyItems += count;
        if (emptyItems > maxItems) {
            throw fail(name, position, "the message has more than %d items that take no bits", maxItems, "")
                    .asFinal();
        }
    }

    public final void recordOffsets(@Nullable FieldOffsets target) {
        offsets = target;
    }

    /** Notes that a member lay from a position up to here. */
    public final void endField(Message owner, int slot, int start) {
        markField(owner, slot, position - start, position - start);
    }

    public final void markField(Message owner, int slot, int back, int width) {
        if (offsets != null) {
            offsets.put(owner, slot, new FieldOffsets.Span(position - back, width));
        }
    }

    /** Notes bits that are no member. */
    public final void markImplied(Message owner, String name, int back, int width) {
        if (offsets != null && position >= back) {
            BitString bits = new BitString().setLength(width);
            for (int i = 0; i < width; i++) {
                bits.set(i, bitAt(position - back + i));
            }
            offsets.add(owner, new FieldOffsets.Implied(name, new FieldOffsets.Span(position - back, width), bits));
        }
    }

    public final KeyOwners keyOwners() {
        return keyOwners;
    }

    public final @Nullable FieldOffsets offsets() {
        return offsets;
    }

    /** X.690 8.19. */
    protected final void checkArcs(ByteStorage contents, int start, String name) {
        boolean arcStarts = true;
        for (int i = 0; i < contents.byteLength(); i++) {
            if (arcStarts && contents.data[i] == (byte) 0x80) {
                throw fail(name, start, "an arc of the object identifier starts with a zero septet", 0, "");
            }
            arcStarts = contents.data[i] >= 0;
        }
        if (!arcStarts || contents.bitLength == 0) {
            throw fail(name, start, "the last arc of the object identifier is unfinished", 0, "");
        }
    }

    protected final void forgetFields() {
        if (offsets != null) {
            offsets.forgetFrom(position);
        }
    }

    /** Copies bits into a string, after the whole octets that it is to keep. */
    public final void readInto(ByteStorage target, int keptBits, int count, String name) {
        require(count, name);
        target.resize((long) keptBits + count);
        byte[] out = target.data;
        int from = position >>> 3;
        int to = keptBits >>> 3;
        int shift = position & 7;
        if (count <= Words.STEP) {
            // One store has the bits and the zeros after them.
            Words.set(out, to, Words.get(data, from) << shift & ~(-1L >>> count));
        } else {
            copy(from, shift, out, to, count);
            target.clearPadding();
        }
        position += count;
    }

    public final boolean bitAt(int at) {
        return (data[at >>> 3] & 0x80 >>> (at & 7)) != 0;
    }

    public final void require(int width, String name) {
        if (width > limit - position) {
            throw truncated(width, name);
        }
    }

    public final Fault fail(String name, int bit, String reason, long number, Object detail) {
        return fault.set(name, bit, reason, number, 0, 0).detail(detail);
    }

    public final Fault truncated(int width, String name) {
        return fault.set(name, position, Fault.TRUNCATED, width, (long) limit - position, 0);
    }

    private void copy(int from, int shift, byte[] out, int to, int count) {
        if (shift == 0 && count >= BitWriter.LONG_STRING) {
            System.arraycopy(data, from, out, to, (count + 7) >>> 3);
        } else {
            for (int done = 0; 8 * done < count; done += Words.STEP / 8) {
                Words.set(out, to + done, Words.get(data, from + done) << shift);
            }
        }
    }

    /** Tells whether so many octets may be loaded. If not, the limit is left as their negative. */
    private boolean reset(int octets) {
        boolean allowed = octets <= maxOctets;
        if (allowed && octets > data.length - SLACK) {
            data = new byte[Math.max(octets + SLACK, 2 * data.length)];
        }
        position = 0;
        limit = allowed ? 8 * octets : -octets;
        depth = 0;
        emptyItems = 0;
        if (offsets != null) {
            offsets.clear();
        }
        return allowed;
    }
}
