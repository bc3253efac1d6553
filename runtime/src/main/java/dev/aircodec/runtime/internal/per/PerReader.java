package dev.aircodec.runtime.internal.per;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.RealContents;
import dev.aircodec.runtime.internal.contents.TwosComplement;
import org.jspecify.annotations.Nullable;

/** Reads the forms of PER, unaligned unless a subclass says otherwise. Clause numbers are those of X.691 (2021). */
public abstract class PerReader extends BitReader {
    /** The upper bound of a size that has none. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    static final int FRAGMENT = 16384;
    static final int SHORT_SIZES = 65536;

    private static final int MAX_INDEX = 1 << 30;
    private static final Items<ByteStorage> BITS =
            (in, target, from, to, name) -> in.readFragment(target, from, to - from, name);
    private static final Items<ByteStorage> OCTETS =
            (in, target, from, to, name) -> in.readFragment(target, 8 * from, 8 * (to - from), name);

    final OctetString scratch = new OctetString();

    private @Nullable EmptyRecord lastEmpty;
    private int lastEmptyPosition;

    /**
     * Reads the items that one length determinant announces.
     *
     * @param <T> what holds the items
     */
    @FunctionalInterface
    public interface Items<T> {
        void read(PerReader in, T target, int from, int to, String name);
    }

    PerReader() {}

    /** Skips the padding before a field that the aligned variant starts on an octet. */
    public void align() {}

    boolean isAligned() {
        return false;
    }

    /** 16.9 to 16.11, 17.6 to 17.8: tells whether a string's contents start on an octet in the aligned variant. */
    static boolean isPadded(int min, int max, int unit) {
        return min != max || (long) max * unit > 16;
    }

    public void beginMessage() {
        lastEmptyPosition = -1;
    }

    public void endMessage() {
        takeTail(0);
        if (position == 0) {
            // 11.1.3: an empty encoding is sent as one octet. A bit string may contain it as one bit.
            read(Math.max(1, Math.min(8, limit)), "");
        }
    }

    /** Notes an empty SEQUENCE: if nothing is read after it, what is left belongs to it. */
    public void mayTakeTail(EmptyRecord empty) {
        lastEmpty = empty;
        lastEmptyPosition = position;
    }

    /** 13.1: a root value as an offset, any other in two's complement. */
    public long readExtensibleInteger(long min, long max, String name) {
        return readBoolean(name) ? readUnconstrained(name) : readInteger(min, max, name);
    }

    /** 14.3 and 23.8: additions are counted on from the root. */
    public int readExtensibleIndex(int rootCount, String name) {
        return readBoolean(name) ? rootCount + readNormallySmall(name) : readIndex(rootCount, name);
    }

    /** 11.9.4.1: a size with an upper bound below 64K. */
    public int readSize(int min, int max, String name) {
        return min == max ? min : readSize(min, max, Words.widthOf(max - min), name);
    }

    final int readSize(int min, int max, int width, String name) {
        int size = min + (int) read(width, name);
        if (size > max) {
            throw fault().set(name, position - width, Fault.SIZE_RANGE, size, min, max);
        }
        return size;
    }

    /** 11.9: reads a size and that many items, in fragments if need be, and returns the size. */
    public <T> int readSized(
            Items<T> items, T target, int min, int max, boolean extensible, boolean padded, String name) {
        boolean inRoot = !extensible || !readBoolean(name);
        if (inRoot && max < SHORT_SIZES) {
            int size = readSize(min, max, padded, name);
            items.read(this, target, 0, size, name);
            return size;
        }
        int start = position;
        int size = 0;
        int count;
        do {
            count = readLength(name);
            items.read(this, target, size, size + count, name);
            size += count;
        } while (count >= FRAGMENT);
        if (inRoot && (size < min || size > max)) {
            throw fault().set(name, start, Fault.sizeReason(max), size, min, max);
        }
        return size;
    }

    public void readBits(ByteStorage target, int min, int max, boolean extensible, String name) {
        int size = readSizeWhole(min, max, extensible, isPadded(min, max, 1), name);
        if (size >= 0) {
            readInto(target, 0, size, name);
        } else {
            readSized(BITS, target, min, max, extensible, isPadded(min, max, 1), name);
        }
    }

    public void readOctets(ByteStorage target, int min, int max, boolean extensible, String name) {
        int size = readSizeWhole(min, max, extensible, isPadded(min, max, 8), name);
        if (size >= 0) {
            readInto(target, 0, 8 * size, name);
        } else {
            readSized(OCTETS, target, min, max, extensible, isPadded(min, max, 8), name);
        }
    }

    /** 15: the contents octets of CER. */
    public double readReal(String name) {
        int start = position;
        readOctets(scratch, 0, UNBOUNDED, false, name);
        return RealContents.decode(scratch, this, start, name);
    }

    /** 24 and 25: the contents octets of BER. */
    public void readObjectIdentifier(ByteStorage target, String name) {
        int start = position;
        readOctets(target, 1, UNBOUNDED, false, name);
        checkArcs(target, start, name);
    }

    /** 19.8: skips the bitmap of additions, and returns a handle on it. */
    public long readAdditionBitmap() {
        int start = position;
        int count = readBoolean("") ? readLength("") : (int) read(6, "") + 1;
        if (count >= FRAGMENT) {
            throw fail("", start, "a type with %d or more extension additions is not supported", FRAGMENT, "");
        }
        require(count, "");
        long bitmap = (long) position << Integer.SIZE | count;
        position += count;
        return bitmap;
    }

    public static int additionCount(long bitmap) {
        return (int) bitmap;
    }

    public boolean hasAddition(long bitmap, int index) {
        return index < additionCount(bitmap) && bitAt((int) (bitmap >>> Integer.SIZE) + index);
    }

    /** 11.2: confines reading to an open type's contents, and returns a handle for {@link #leaveOpenType}. */
    public long enterOpenType(String name) {
        int start = position;
        int octets = readLength(name);
        if (octets >= FRAGMENT) {
            octets = joinFragments(start, name);
        }
        require(8 * octets, name);
        long outer = (long) position << Integer.SIZE | limit;
        limit = position + 8 * octets;
        return outer;
    }

    public void leaveOpenType(long outer) {
        takeTail((int) (outer >>> Integer.SIZE));
        position = limit;
        limit = (int) outer;
    }

    /** Keeps an open type's contents undecoded. */
    public void readOpenType(OctetString target) {
        readOctets(target, 0, UNBOUNDED, false, "");
    }

    /** 11.8: two's complement after a length. */
    long readUnconstrained(String name) {
        int start = position;
        readOctets(scratch, 1, UNBOUNDED, false, name);
        TwosComplement.normalize(scratch);
        if (Storage.bits(scratch) > Long.SIZE) {
            throw fail(name, start, "an extension value of more than 64 bits is not supported", 0, "");
        }
        return Storage.bits(scratch) == 0 ? 0 : Words.get(Storage.array(scratch), 0) >> -Storage.bits(scratch);
    }

    private int readSize(int min, int max, boolean padded, String name) {
        int size = readSize(min, max, name);
        if (padded && size > 0) {
            align();
        }
        return size;
    }

    /** Reads a size that is in the root and needs no fragments. For any other it returns -1, and does not move. */
    private int readSizeWhole(int min, int max, boolean extensible, boolean padded, String name) {
        int start = position;
        if (!extensible || !readBoolean(name)) {
            if (max < SHORT_SIZES) {
                return readSize(min, max, padded, name);
            }
            int size = readLength(name);
            if (size < FRAGMENT && size >= min) {
                return size;
            }
        }
        position = start;
        return -1;
    }

    /** Makes room for several fragments at once, which are at most the rest of the input. */
    private void readFragment(ByteStorage target, int keptBits, int count, String name) {
        if (keptBits == 0 && count >= FRAGMENT) {
            Storage.reserve(target, Math.min((limit - position) >>> 3, count) + 2 * Long.BYTES);
        }
        readInto(target, keptBits, count, name);
    }

    /** 11.9.3.6 to 11.9.3.8: a result of 16K or more is a fragment, and another length follows it. */
    private int readLength(String name) {
        align();
        int first = (int) read(8, name);
        return first < 0x80 ? first : readLongLength(first, name);
    }

    private int readLongLength(int first, String name) {
        if (first < 0xc0) {
            return (first & 0x3f) << 8 | (int) read(8, name);
        }
        if (first == 0xc0 || first > 0xc4) {
            throw fail(name, position - 8, "0x%02x is not a length determinant", first, "");
        }
        return (first & 7) * FRAGMENT;
    }

    /** 11.6. */
    private int readNormallySmall(String name) {
        if (!readBoolean(name)) {
            return (int) read(6, name);
        }
        int start = position;
        int octets = readLength(name);
        long index = octets == 0 || octets > Integer.BYTES ? MAX_INDEX : read(8 * octets, name);
        if (index >= MAX_INDEX) {
            throw fail(name, start, "the extension index is not a number below %d", MAX_INDEX, "");
        }
        return (int) index;
    }

    /** Moves the fragments together, up against their end, so that the contents can be read where they lie. */
    private int joinFragments(int start, String name) {
        position = start;
        readOctets(scratch, 0, UNBOUNDED, false, name);
        int octets = scratch.length();
        position -= 8 * octets;
        for (int i = 0; i < octets; i++) {
            int index = (position >>> 3) + i;
            int shift = Long.SIZE - 8 - (position & 7);
            Words.set(
                    data,
                    index,
                    (Words.get(data, index) & ~(0xffL << shift)) | (Storage.array(scratch)[i] & 0xffL) << shift);
        }
        return octets;
    }

    private void takeTail(int start) {
        if (lastEmptyPosition == position) {
            keepTail(requireNonNull(lastEmpty), position == start ? 8 : 7);
        }
    }

    private void keepTail(EmptyRecord empty, int maxPadding) {
        int rest = limit - position;
        if (rest > maxPadding || (rest > 0 && Words.get(data, position >>> 3) << (position & 7) >>> -rest != 0)) {
            readInto(empty.getTail(), 0, rest, "");
        }
        lastEmptyPosition = -1;
    }
}
