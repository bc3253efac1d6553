package dev.aircodec.runtime.internal;

/** Reads the forms of TS 24.007: IEs, and the L and H bits and padding of CSN.1. */
public final class GsmReader extends BitReader {
    private static final int SPARE_PADDING = 0x2b;

    /** Where the IE being read ends, or -1 outside one. */
    private int windowEnd;

    public GsmReader() {}

    public void beginMessage() {
        windowEnd = -1;
    }

    /** Tells whether L is a 1 at a position: L is the padding's bit there, and H is its opposite. */
    static boolean paddingAt(int position) {
        return (SPARE_PADDING & 0x80 >>> (position & 7)) != 0;
    }

    public boolean readHigh(String name) {
        return paddingAt(position) != readBoolean(name);
    }

    /** Looks at bits further on without moving. */
    public long peek(int offset, int width) {
        require(offset + width, "");
        position += offset;
        long bits = read(width, "");
        position -= offset + width;
        return bits;
    }

    public Fault unknownMessage(int offset, long type) {
        return fail("", position + offset, "no message has the discriminator and type 0x%04x", type, "");
    }

    /** Checks bits that must have one value. */
    public void expect(long bits, long value, int back, String name) {
        if (bits != value) {
            throw fault().set(name, position - back, "the value is %d, and must be %d", bits, value, 0);
        }
    }

    /** Confines reading to an IE of fixed length, and returns a handle for {@link #leaveWindow}. */
    public long enterWindow(int width, String name) {
        require(width, name);
        long outer = (long) windowEnd << Integer.SIZE | limit;
        limit = position + width;
        windowEnd = limit;
        return outer;
    }

    public void leaveWindow(long outer, String name) {
        if (position != limit) {
            throw fail(name, position, "the definition leaves %d bits of the IE unread", (long) limit - position, "");
        }
        windowEnd = (int) (outer >> Integer.SIZE);
        limit = (int) outer;
    }

    /** Skips the rest if the encoder would write just that padding by itself, and tells whether it did. */
    public boolean skipPadding() {
        if (windowEnd < 0 && limit - position >= 8) {
            return false;
        }
        for (int at = position; at < limit; at++) {
            if (bitAt(at) != paddingAt(at)) {
                return false;
            }
        }
        position = limit;
        return true;
    }

    public void readRest(ByteStorage target) {
        readInto(target, 0, limit - position, "");
    }
}
