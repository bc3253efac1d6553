package dev.aircodec.runtime.internal.ber;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.LargeRanges;
import dev.aircodec.runtime.internal.contents.RealContents;
import dev.aircodec.runtime.internal.contents.TwosComplement;

/**
 * Reads BER. Clause numbers are those of X.690. A tag is its identifier octet without the constructed bit, and for a
 * high tag, its number above that. Each element is first looked at with {@link #next} or {@link #expect}.
 */
public final class BerReader extends BitReader {
    /** What {@link #next} gives at the end of the contents. */
    public static final int END = -1;

    static final int CONSTRUCTED = 0x20;
    static final int HIGH_TAG = 0x1f;
    /** Where the indexes of an enumeration's unknown items with negative numbers start, past those of its own. */
    static final int NEGATIVE_ITEMS = 1 << 29;

    private static final int INDEFINITE = -1;
    private static final int BIT_STRING = 3;
    private static final int OCTET_STRING = 4;

    final OctetString scratch = new OctetString();
    private final BitString bits = new BitString();
    private boolean indefinite;
    private int afterTag;

    public BerReader() {}

    public void beginMessage() {
        indefinite = false;
    }

    /** Returns the tag of the next element, without moving. */
    public int next() {
        int at = position;
        if (at + 16 > limit) {
            if (at < limit || indefinite) {
                throw truncated(16, "");
            }
            return END;
        }
        int first = data[at >>> 3] & 0xff;
        afterTag = at + 8;
        return (first & HIGH_TAG) == HIGH_TAG ? highTag(first) : first == 0 ? endOfContents() : first & ~CONSTRUCTED;
    }

    public void expect(int tag, String name) {
        if (next() != tag) {
            throw unexpected(name);
        }
    }

    /** Returns the error for the next element, or for there being none. */
    public Fault unexpected(String name) {
        int tag = next();
        if (tag == END) {
            return fail(name, position, "a mandatory value is missing", 0, "");
        }
        return fail(
                name,
                position,
                "the tag [%4$s%1$d] does not belong here",
                (tag & HIGH_TAG) == HIGH_TAG ? tag >>> 8 : tag & HIGH_TAG,
                switch (tag >>> 6 & 3) {
                    case 0 -> "UNIVERSAL ";
                    case 1 -> "APPLICATION ";
                    case 2 -> "";
                    default -> "PRIVATE ";
                });
    }

    /** Goes into a constructed element, and returns a handle for {@link #leave}. */
    public long enter(String name) {
        if (!isConstructed()) {
            throw fail(name, position, "the encoding is primitive, and must be constructed", 0, "");
        }
        descend();
        long outer = (long) limit << 1 | (indefinite ? 1 : 0);
        int length = readLength(name);
        indefinite = length == INDEFINITE;
        limit = indefinite ? limit : position + length;
        return outer;
    }

    public void leave(long outer, String name) {
        if (indefinite || position != limit) {
            expect(END, name);
            position += 16;
        }
        limit = (int) (outer >>> 1);
        indefinite = (outer & 1) != 0;
        ascend();
    }

    public boolean readBool(String name) {
        expectLength(8, name);
        return read(8, name) != 0;
    }

    public void readNull(String name) {
        expectLength(0, name);
    }

    /** 8.3. Leading octets that only repeat the sign are let through, as real networks send them. */
    public long readWhole(long min, long max, String name) {
        int start = position;
        int width = readPrimitiveLength(name);
        for (; width > Long.SIZE && data[position >>> 3] == data[(position >>> 3) + 1] >> 7; width -= 8) {
            position += 8;
        }
        if (width == 0 || width > Long.SIZE) {
            throw fail(name, start, "this integer has 1 to 8 octets, not %d", width / 8, "");
        }
        long value = Words.get(data, position >>> 3) >> -width;
        position += width;
        if (value < min || value > max) {
            throw fault().set(name, start, Fault.VALUE_RANGE, value, min, max);
        }
        return value;
    }

    /** 8.3, for an integer that may not fit a {@code long}. */
    public void readLarge(LargeInteger target, LargeRanges permitted, String name) {
        int start = position;
        readContents(target, name);
        boolean empty = Storage.bits(target) == 0;
        TwosComplement.normalize(target);
        if (empty || !permitted.contains(target)) {
            throw fail(name, start, empty ? "an integer has at least one octet" : LargeRanges.OUTSIDE, 0, permitted);
        }
    }

    /** 8.4. Returns the index of the item among their numbers. An unknown one's is their count plus its number. */
    public int readItem(long[] numbers, boolean extensible, String name) {
        int start = position;
        long number = readWhole(Long.MIN_VALUE, Long.MAX_VALUE, name);
        if (number >= 0 && number < numbers.length && numbers[(int) number] == number) {
            return (int) number;
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == number) {
                return i;
            }
        }
        if (!extensible || number <= -NEGATIVE_ITEMS || number >= NEGATIVE_ITEMS) {
            throw fail(name, start, "no item has the number %d", number, "");
        }
        return numbers.length + (int) (number < 0 ? NEGATIVE_ITEMS - number : number);
    }

    public double readReal(String name) {
        int start = position;
        readContents(scratch, name);
        return RealContents.decode(scratch, this, start, name);
    }

    public void readObjectIdentifier(ByteStorage target, String name) {
        int start = position;
        readContents(target, name);
        checkArcs(target, start, name);
    }

    /** 8.7. */
    public void readOctets(ByteStorage target, int min, int max, String name) {
        int start = position;
        if (isConstructed()) {
            target.clear();
            appendSegments(target, OCTET_STRING, name);
        } else {
            readInto(target, 0, readPrimitiveLength(name), name);
        }
        checkBounds(Storage.bits(target) >>> 3, min, max, start, name);
    }

    /** 8.6. Named bits are as long as their last 1. */
    public void readBits(BitString target, int min, int max, boolean named, String name) {
        int start = position;
        target.clear();
        appendSegments(target, BIT_STRING, name);
        checkBounds(named ? Math.max(min, target.significantLength()) : target.length(), min, max, start, name);
    }

    public long readBitField(int width, String name) {
        readBits(bits, width, width, false, name);
        return bits.toLong();
    }

    /** Keeps the next element whole and undecoded. */
    public void readElement(ByteStorage target, String name) {
        int start = position;
        skipElement(name);
        int width = position - start;
        position = start;
        readInto(target, 0, width, name);
    }

    public void checkBounds(int size, int min, int max, int start, String name) {
        if (size < min || size > max) {
            throw fault().set(name, start, Fault.sizeReason(max), size, min, max);
        }
    }

    void readContents(ByteStorage target, String name) {
        readInto(target, 0, readPrimitiveLength(name), name);
    }

    void skipElement(String name) {
        if (next() == END) {
            throw unexpected(name);
        }
        if (!isConstructed()) {
            int length = readPrimitiveLength(name);
            position += length;
            return;
        }
        long outer = enter(name);
        while (next() != END) {
            skipElement(name);
        }
        leave(outer, name);
    }

    private boolean isConstructed() {
        return (data[position >>> 3] & CONSTRUCTED) != 0;
    }

    private int endOfContents() {
        if (!indefinite || data[(position >>> 3) + 1] != 0) {
            throw fail("", position, "an end-of-contents marker is misplaced", 0, "");
        }
        return END;
    }

    /** 8.1.2.4. */
    private int highTag(int first) {
        int number = 0;
        int octet;
        do {
            require(afterTag - position + 16, "");
            octet = data[afterTag >>> 3];
            afterTag += 8;
            if (number >>> 16 != 0 || (number == 0 && octet == (byte) 0x80)) {
                throw fail("", position, "the tag's number is too large, or starts with zeros", 0, "");
            }
            number = number << 7 | octet & 0x7f;
        } while (octet < 0);
        if (number < HIGH_TAG) {
            throw fail("", position, "a tag below 31 takes one octet", 0, "");
        }
        return number << 8 | first & ~CONSTRUCTED;
    }

    /** 8.1.3. Moves past the identifier and length, and returns the contents' bits, which are known to be there. */
    private int readLength(String name) {
        int length = data[afterTag >>> 3];
        position = afterTag + 8;
        if (length < 0) {
            return readLongLength(length & 0x7f, name);
        }
        require(8 * length, name);
        return 8 * length;
    }

    private int readLongLength(int octets, String name) {
        if (octets == 0x7f) {
            throw fail(name, position - 8, "0xff is not a length", 0, "");
        }
        long length = 0;
        for (int i = 0; i < octets; i++) {
            length = Math.min(length << 8 | read(8, name), Integer.MAX_VALUE >>> 3);
        }
        require(8 * (int) length, name);
        return octets == 0 ? INDEFINITE : 8 * (int) length;
    }

    private int readPrimitiveLength(String name) {
        int start = position;
        int length = isConstructed() ? INDEFINITE : readLength(name);
        if (length == INDEFINITE) {
            throw fail(name, start, "the encoding must be primitive, with a definite length", 0, "");
        }
        return length;
    }

    private void expectLength(int width, String name) {
        int start = position;
        if (readPrimitiveLength(name) != width) {
            throw fail(name, start, "the length must be %d", width / 8, "");
        }
    }

    private void appendSegments(ByteStorage target, int tag, String name) {
        if (isConstructed()) {
            long outer = enter(name);
            while (next() == tag) {
                appendSegments(target, tag, name);
            }
            leave(outer, name);
            return;
        }
        int start = position;
        int width = readPrimitiveLength(name);
        int unused = tag == BIT_STRING && width > 0 ? (int) read(8, name) : 0;
        width -= tag == BIT_STRING ? 8 : 0;
        if (unused > 7 || unused > width || Storage.bits(target) % 8 != 0) {
            throw fail(
                    name, start, "the count of unused bits is missing, too large, or not in the last segment", 0, "");
        }
        readInto(target, Storage.bits(target), width - unused, name);
        position += unused;
    }
}
