package dev.aircodec.runtime.internal.per;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.RealContents;
import org.jspecify.annotations.Nullable;

/** Writes the forms of PER, unaligned unless a subclass says otherwise. Clause numbers are those of X.691 (2021). */
public abstract class PerWriter extends BitWriter {
    private static final Items<ByteStorage> BITS = (out, source, from, to, name) -> out.writeFrom(source, from, to);
    private static final Items<ByteStorage> OCTETS =
            (out, source, from, to, name) -> out.writeFrom(source, 8 * from, 8 * to);

    final OctetString scratch = new OctetString();

    private @Nullable BitString tail;
    private int tailPosition;

    /**
     * Writes the items that one length determinant announces.
     *
     * @param <T> what holds the items
     */
    @FunctionalInterface
    public interface Items<T> {
        void write(PerWriter out, T source, int from, int to, String name);
    }

    PerWriter() {}

    /** Pads before a field that the aligned variant starts on an octet. */
    public final void align() {
        write(0, padding());
    }

    /** Returns the bits up to where such a field starts. They are written as its leading zeros where that can be. */
    int padding() {
        return 0;
    }

    boolean isAligned() {
        return false;
    }

    public void beginMessage() {
        reset();
        tailPosition = -1;
    }

    public void endMessage() {
        writeTail();
        if (position == 0) {
            write(0, 8); // 11.1.3
        }
    }

    /** Notes a later release's tail. It is sent only if nothing follows it, which it would displace. */
    public void offerTail(BitString bits) {
        tail = bits;
        tailPosition = position;
    }

    /** 13.1: a root value as an offset, any other in two's complement. */
    public void writeExtensibleInteger(long value, long min, long max, String name) {
        boolean outside = value < min || value > max;
        writeBoolean(outside);
        if (outside) {
            writeUnconstrained(value);
        } else {
            writeInteger(value, min, max, name);
        }
    }

    /** 14.3 and 23.8: additions are counted on from the root. */
    public void writeExtensibleIndex(int index, int rootCount) {
        if (index < rootCount) {
            write(index, Words.widthOf(rootCount - 1) + 1);
        } else {
            writeAdditionIndex(index - rootCount);
        }
    }

    /** 11.9.4.1: a size with an upper bound below 64K. */
    public void writeSize(int size, int min, int max, String name) {
        if (size < min || size > max) {
            throw sizeOutside(size, min, max, name);
        }
        if (min != max) {
            write((long) size - min, Words.widthOf(max - min));
        }
    }

    /** 11.9: writes a size and that many items, in fragments if need be. */
    public <T> void writeSized(
            Items<T> items, T source, int size, int min, int max, boolean extensible, boolean padded, String name) {
        boolean inRoot = size >= min && size <= max;
        if (extensible) {
            writeBoolean(!inRoot);
        } else if (!inRoot) {
            throw sizeOutside(size, min, max, name);
        }
        if (inRoot && max < PerReader.SHORT_SIZES) {
            writeSize(size, min, max, padded, name);
            items.write(this, source, 0, size, name);
            return;
        }
        int done = 0;
        while (size - done >= PerReader.FRAGMENT) {
            int blocks = Math.min((size - done) / PerReader.FRAGMENT, 4);
            align();
            write(0xc0 | blocks, 8);
            items.write(this, source, done, done + blocks * PerReader.FRAGMENT, name);
            done += blocks * PerReader.FRAGMENT;
        }
        writeLength(size - done);
        items.write(this, source, done, size, name);
    }

    /** Writes the first {@code size} bits of a string, which named bits may make differ from its length. */
    public void writeBits(ByteStorage value, int size, int min, int max, boolean extensible, String name) {
        if (writeSizeWhole(size, min, max, extensible, PerReader.isPadded(min, max, 1), name)) {
            writeFrom(value, 0, size);
        } else {
            writeSized(BITS, value, size, min, max, extensible, PerReader.isPadded(min, max, 1), name);
        }
    }

    public void writeOctets(ByteStorage value, int min, int max, boolean extensible, String name) {
        if (writeSizeWhole(Storage.octets(value), min, max, extensible, PerReader.isPadded(min, max, 8), name)) {
            writeFrom(value, 0, Storage.bits(value));
        } else {
            writeSized(
                    OCTETS, value, Storage.octets(value), min, max, extensible, PerReader.isPadded(min, max, 8), name);
        }
    }

    /** 15: the contents octets of CER. */
    public void writeReal(double value) {
        RealContents.encode(value, scratch);
        writeOpenType(scratch);
    }

    /** 24 and 25: the contents octets of BER. */
    public void writeObjectIdentifier(ByteStorage value, String name) {
        if (Storage.bits(value) == 0) {
            throw fail(name, "the object identifier has no arcs");
        }
        writeOctets(value, 1, PerReader.UNBOUNDED, false, name);
    }

    /** 19.8: the length of the bitmap of additions. */
    public void writeAdditionCount(int count) {
        if (count <= 64) {
            write(count - 1L, 7);
        } else {
            write(1, 1);
            writeLength(count);
        }
    }

    /** 11.2: leaves an octet for the length, and returns where the contents start. */
    public int beginOpenType() {
        write(0, padding() + 8);
        return position;
    }

    public void endOpenType(int start) {
        writeTail();
        int octets = Math.max(1, (position - start + 7) >>> 3);
        write(0, start + 8 * octets - position);
        if (octets < 0x80) {
            patch(start - 8, octets, 8);
        } else if (octets < PerReader.FRAGMENT) {
            insertOctets(start, 1);
            patch(start - 8, 0x8000 | octets, 16);
        } else {
            rewriteOpenType(start, octets);
        }
    }

    /** Writes contents that are already encoded. */
    public void writeOpenType(OctetString contents) {
        writeOctets(contents, 0, PerReader.UNBOUNDED, false, "");
    }

    /** 11.8: two's complement after a length. */
    void writeUnconstrained(long value) {
        int octets = Words.widthOf(value ^ value >> 63) / 8 + 1;
        writeLength(octets);
        writeWide(value & -1L >>> -(8 * octets), 8 * octets);
    }

    private void writeSize(int size, int min, int max, boolean padded, String name) {
        writeSize(size, min, max, name);
        if (padded && size > 0) {
            align();
        }
    }

    /** Writes a size that is in the root and needs no fragments, and tells whether it was one. */
    private boolean writeSizeWhole(int size, int min, int max, boolean extensible, boolean padded, String name) {
        if (size < min || size > max || (max >= PerReader.SHORT_SIZES && size >= PerReader.FRAGMENT)) {
            return false;
        }
        if (extensible) {
            write(0, 1);
        }
        if (max < PerReader.SHORT_SIZES) {
            writeSize(size, min, max, padded, name);
        } else {
            writeLength(size);
        }
        return true;
    }

    private void writeLength(int length) {
        if (length < 0x80) {
            write(length, padding() + 8);
        } else {
            write(0x8000 | length, padding() + 16);
        }
    }

    /** The extension bit, and a normally small number (11.6). */
    private void writeAdditionIndex(int index) {
        if (index < 64) {
            write(0x80 | index, 8);
        } else {
            int octets = (Words.widthOf(index) + 7) / 8;
            write(3, 2);
            writeLength(octets);
            write(index, 8 * octets);
        }
    }

    /** Writes long contents again, in fragments. */
    private void rewriteOpenType(int start, int octets) {
        Storage.resize(scratch, 8L * octets);
        flush();
        for (int i = 0; i < octets; i++) {
            int index = (start >>> 3) + i;
            Storage.array(scratch)[i] = (byte) ((data[index] << 8 | (data[index + 1] & 0xff)) >>> (8 - (start & 7)));
        }
        rewind(start - 8);
        writeOpenType(scratch);
    }

    private void writeTail() {
        if (tailPosition == position) {
            BitString bits = requireNonNull(tail);
            writeFrom(bits, 0, bits.length());
        }
        tailPosition = -1;
    }
}
