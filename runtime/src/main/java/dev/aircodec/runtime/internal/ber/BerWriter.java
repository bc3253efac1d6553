package dev.aircodec.runtime.internal.ber;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.LargeRanges;
import dev.aircodec.runtime.internal.contents.RealContents;

/** Writes BER with definite, shortest lengths. Tags are as {@link BerReader} has them. */
public final class BerWriter extends BitWriter {
    final OctetString scratch = new OctetString();
    private final BitString bits = new BitString();
    private final BerReader checker = new BerReader();

    public BerWriter() {}

    public void beginMessage() {
        reset();
    }

    /** Starts a constructed element with an octet for its length, and returns where the contents start. */
    public int begin(int tag) {
        writeHeader(tag | BerReader.CONSTRUCTED, 0);
        return position;
    }

    /** Fills in the length, and moves the contents on if that needs more octets. */
    public void end(int start) {
        int length = (position - start) >>> 3;
        if (length < 0x80) {
            patch(start - 8, length, 8);
        } else {
            int more = Words.widthOf(length) + 7 >>> 3;
            insertOctets(start, more);
            patch(start - 8, (0x80L | more) << 8 * more | length, 8 + 8 * more);
        }
    }

    public void writeBool(int tag, boolean value) {
        writeHeader(tag, 1);
        write(value ? 0xff : 0, 8);
    }

    public void writeNull(int tag) {
        writeHeader(tag, 0);
    }

    public void writeWhole(int tag, long value, long min, long max, String name) {
        offset(value, min, max, 0, name);
        int octets = Words.widthOf(value ^ value >> 63) / 8 + 1;
        writeHeader(tag, octets);
        writeWide(value & -1L >>> -(8 * octets), 8 * octets);
    }

    public void writeLarge(int tag, LargeInteger value, LargeRanges permitted, String name) {
        permitted.check(this, value, name);
        if (Storage.bits(value) == 0) {
            writeWhole(tag, 0, 0, 0, name);
        } else {
            writeContents(tag, value);
        }
    }

    public void writeItem(int tag, int index, long[] numbers) {
        int past = index - numbers.length;
        writeWhole(
                tag,
                past < 0 ? numbers[index] : past < BerReader.NEGATIVE_ITEMS ? past : BerReader.NEGATIVE_ITEMS - past,
                Long.MIN_VALUE,
                Long.MAX_VALUE,
                "");
    }

    public void writeReal(int tag, double value) {
        RealContents.encode(value, scratch);
        writeContents(tag, scratch);
    }

    public void writeObjectIdentifier(int tag, ByteStorage value, String name) {
        if (Storage.bits(value) == 0) {
            throw fail(name, "the object identifier has no arcs");
        }
        writeContents(tag, value);
    }

    public void writeOctets(int tag, ByteStorage value, int min, int max, String name) {
        checkBounds(Storage.octets(value), min, max, name);
        writeContents(tag, value);
    }

    /** Named bits gain or lose trailing zeros as far as their size asks. */
    public void writeBits(int tag, BitString value, int min, int max, boolean named, String name) {
        int size = named
                ? Math.max(Math.max(min, value.significantLength()), Math.min(value.length(), max))
                : value.length();
        checkBounds(size, min, max, name);
        writeHeader(tag, 1 + (size + 7 >>> 3));
        write(-size & 7, 8);
        writeFrom(value, 0, size + 7 & ~7);
    }

    public void writeBitField(int tag, long value, int width, String name) {
        writeBits(
                tag,
                bits.setLong(width == Long.SIZE ? value : bits(value, width, 0, name), width),
                width,
                width,
                false,
                name);
    }

    /** Writes an element that is already encoded. */
    public void writeElement(OctetString element, String name) {
        boolean whole;
        try {
            checker.load(element);
            checker.beginMessage();
            checker.skipElement("");
            whole = checker.remaining() == 0;
        } catch (Fault malformed) {
            whole = false;
        }
        if (!whole) {
            throw fail(name, "these octets are not one BER element");
        }
        writeFrom(element, 0, Storage.bits(element));
    }

    public void checkBounds(int size, int min, int max, String name) {
        if (size < min || size > max) {
            throw sizeOutside(size, min, max, name);
        }
    }

    void writeContents(int tag, ByteStorage contents) {
        writeHeader(tag, Storage.octets(contents));
        writeFrom(contents, 0, Storage.bits(contents));
    }

    private void writeHeader(int identifier, int length) {
        if (identifier >>> 8 == 0 && length < 0x80) {
            write(identifier << 8 | length, 16);
            return;
        }
        write(identifier & 0xff, 8);
        int number = identifier >>> 8;
        for (int shift = (Words.widthOf(number) + 6) / 7 * 7 - 7; shift >= 0; shift -= 7) {
            write(number >>> shift & 0x7f | (shift > 0 ? 0x80 : 0), 8);
        }
        int more = length < 0x80 ? 0 : Words.widthOf(length) + 7 >>> 3;
        write(more == 0 ? length : (0x80L | more) << 8 * more | length, 8 + 8 * more);
    }
}
