package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.internal.bits.Words;

/** Reads aligned PER: the forms that differ from the unaligned variant's. */
public final class AperReader extends PerReader {
    /** The greatest span of a number that is a plain bit field, and of one that takes at most two octets. */
    static final int MAX_UNALIGNED = 254;

    static final int MAX_TWO_OCTETS = 65535;

    public AperReader() {}

    /** Skips to the next octet. A contained encoding may end before it. */
    @Override
    public void align() {
        position = Math.min(limit, position + 7 & ~7);
    }

    /** 11.5.7. */
    @Override
    public long readInteger(long min, long max, String name) {
        int width = Words.widthOf(max - min);
        if (width > 16) {
            width = 8 * (readIndex(width + 7 >>> 3, name) + 1);
            align();
        } else if (max - min > MAX_UNALIGNED) {
            width = width + 7 & ~7;
            align();
        }
        return integer(readWide(width, name), min, max, width, name);
    }

    @Override
    public int readIndex(int count, String name) {
        return count - 1 > MAX_UNALIGNED ? (int) readInteger(0, count - 1L, name) : super.readIndex(count, name);
    }

    @Override
    public int readSize(int min, int max, String name) {
        if (max - min <= MAX_UNALIGNED) {
            return super.readSize(min, max, name);
        }
        align();
        return readSize(min, max, max - min > 255 ? 16 : 8, name);
    }

    @Override
    boolean isAligned() {
        return true;
    }
}
