package dev.aircodec.runtime.internal.bits;

import dev.aircodec.runtime.Ranges;
import java.util.Arrays;

/**
 * Writes bits, the highest first, into an array of its own, so the caller's is untouched until the message is known to
 * be valid and to fit. Bits gather in a word, which is stored when it is full.
 *
 * <p>A {@code name} argument is the field's name, for the path of an error. An {@code ahead} argument says how many bits
 * from here the field will start.
 */
public abstract class BitWriter {
    /** From so many bits on, an array copy beats a loop over words. */
    static final int LONG_STRING = 256;

    protected byte[] data = new byte[256];
    protected int position;

    private final Fault fault = new Fault();
    private final KeyOwners keyOwners = new KeyOwners();

    /** Its low bits are those of the unfinished word. */
    private long recent;

    protected BitWriter() {}

    public final KeyOwners keyOwners() {
        return keyOwners;
    }

    public final int position() {
        return position;
    }

    public final byte[] buffer() {
        return data;
    }

    public final int octetsWritten(int room) {
        int octets = (position + 7) >>> 3;
        if (octets > room) {
            throw fault.set("", 8 * room, "the encoding takes %d octets, and there is room for %d", octets, room, 0);
        }
        flush();
        return octets;
    }

    /** Writes up to 56 bits. The value must have no others. */
    public final void write(long value, int width) {
        int at = position;
        position = at + width;
        if ((at & 63) + width < Long.SIZE) {
            recent = recent << width | value;
        } else {
            spill(at, value, width);
        }
    }

    /** Sets bits that were written as zeros. */
    public final void patch(int at, long value, int width) {
        long bits = value << -width;
        merge(at >>> 6, bits >>> at);
        if ((at & 63) + width > Long.SIZE) {
            merge((at >>> 6) + 1, bits << -at);
        }
    }

    /** Writes up to 64 bits. */
    public final void writeWide(long value, int width) {
        if (width > Words.STEP) {
            write(value >>> Integer.SIZE, width - Integer.SIZE);
            write(value & 0xffff_ffffL, Integer.SIZE);
        } else {
            write(value, width);
        }
    }

    public final void writeBoolean(boolean value) {
        write(value ? 1 : 0, 1);
    }

    /** Writes an offset from {@code min} in the fewest bits that reach {@code max}. */
    public void writeInteger(long value, long min, long max, String name) {
        writeWide(offset(value, min, max, 0, name), Words.widthOf(max - min));
    }

    /** Returns a value's offset from {@code min}. */
    public final long offset(long value, long min, long max, int ahead, String name) {
        if (value < min || value > max) {
            throw fault.set(name, position + ahead, Fault.VALUE_RANGE, value, min, max);
        }
        return value - min;
    }

    /** Returns a bit field that is known to fit its width, which is below 64. */
    public final long bits(long value, int width, int ahead, String name) {
        if (value >>> width != 0) {
            throw fault.set(name, position + ahead, "the value 0x%x does not fit %d bits", value, width, 0);
        }
        return value;
    }

    /** Checks a value against a constraint that says more than its bounds. */
    public final void checkValue(long value, Ranges permitted, String name) {
        if (!permitted.contains(value)) {
            throw fail(name, Fault.VALUE_SET, value, permitted);
        }
    }

    /** Checks a size against a constraint that says more than its bounds. */
    public final void checkSize(int size, Ranges permitted, String name) {
        if (!permitted.contains(size)) {
            throw fail(name, Fault.SIZE_SET, size, permitted);
        }
    }

    public final Fault fail(String name, String reason) {
        return fail(name, reason, 0, "");
    }

    public final Fault fail(String name, String reason, long number, Object detail) {
        return fault.set(name, position, reason, number, 0, 0).detail(detail);
    }

    public final Fault outside(String name, String reason, long a, long b, long c) {
        return fault.set(name, position, reason, a, b, c);
    }

    protected final Fault fault() {
        return fault;
    }

    public final Fault sizeOutside(int size, int min, int max, String name) {
        return fault.set(name, position, Fault.sizeReason(max), size, min, max);
    }

    /** Writes a string's bits from an octet boundary on. Those past its end are zeros. */
    public final void writeFrom(ByteStorage source, int from, int to) {
        if (to - from <= Words.STEP && to <= source.bitLength && to > from) {
            write(Words.get(source.data, from >>> 3) >>> (from - to), to - from);
        } else {
            writeLongFrom(source, from, to);
        }
    }

    /** Goes back, to write again from there. */
    protected final void rewind(int to) {
        flush();
        resume(to);
    }

    /** Moves what was written from a position on by whole octets, and leaves zeros in their place. */
    protected final void insertOctets(int at, int octets) {
        int first = at >>> 3;
        flush();
        reserve(position + 8L * octets);
        System.arraycopy(data, first, data, first + octets, (position >>> 3) + 1 - first);
        int before = 0xff00 >>> (at & 7);
        data[first + octets] &= (byte) ~before;
        data[first] &= (byte) before;
        for (int i = 1; i < octets; i++) {
            data[first + i] = 0;
        }
        resume(position + 8 * octets);
    }

    /** Stores the unfinished word, so that the array has every bit. */
    protected final void flush() {
        Words.set(data, position >>> 6 << 3, recent << 1 << ~position);
    }

    protected final void reset() {
        position = 0;
    }

    private void writeLongFrom(ByteStorage source, int from, int to) {
        int end = Math.min(to, source.bitLength);
        int at = from;
        if (end - from >= Long.SIZE) {
            int words = (end - from) >>> 6;
            writeWords(source.data, from >>> 3, words);
            at += Long.SIZE * words;
        }
        if (at < end) {
            writeWide(Words.get(source.data, at >>> 3) >>> (at - end), end - at);
        }
        for (at = Math.max(from, end); at < to; at += Words.STEP) {
            write(0, Math.min(to - at, Words.STEP));
        }
    }

    /** Each word finishes the unfinished one, and leaves as many bits over as there were. */
    private void writeWords(byte[] source, int from, int words) {
        reserve(position + (long) Long.SIZE * words);
        int at = position;
        int index = at >>> 6 << 3;
        long last = recent;
        for (int i = 0; i < Long.BYTES * words; i += Long.BYTES) {
            long word = Words.get(source, from + i);
            Words.set(data, index + i, last << 1 << ~at | word >>> at);
            last = word;
        }
        recent = last;
        position = at + Long.SIZE * words;
    }

    /** Goes on after bits that the array has. */
    private void resume(int at) {
        position = at;
        recent = Words.get(data, at >>> 6 << 3) >>> 1 >>> ~at;
    }

    private void spill(int at, long value, int width) {
        int index = at >>> 6 << 3;
        if (index + 2 * Long.BYTES > data.length) {
            reserve(position);
        }
        Words.set(data, index, recent << -at | value >>> (at + width));
        recent = value;
    }

    private void merge(int word, long bits) {
        if (word == position >>> 6) {
            recent |= bits >>> -position;
        } else {
            Words.set(data, word << 3, Words.get(data, word << 3) | bits);
        }
    }

    /** Makes room up to a position, and for the word after it. */
    private void reserve(long bits) {
        if (bits > ByteStorage.MAX_BITS) {
            throw fail("", "the encoding is longer than 128 MiB");
        }
        int needed = (int) (bits >>> 3) + 2 * Long.BYTES;
        if (needed > data.length) {
            data = Arrays.copyOf(data, Math.max(needed, 2 * data.length));
        }
    }
}
