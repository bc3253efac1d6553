package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.internal.bits.Words;

/** Writes aligned PER: the forms that differ from the unaligned variant's. */
public final class AperWriter extends PerWriter {
    public AperWriter() {}

    @Override
    int padding() {
        return -position & 7;
    }

    /** 11.5.7. */
    @Override
    public void writeInteger(long value, long min, long max, String name) {
        long offset = offset(value, min, max, 0, name);
        int width = Words.widthOf(max - min);
        if (width > 16) {
            int octets = Math.max(1, Words.widthOf(offset) + 7 >>> 3);
            write(octets - 1L, Words.widthOf((width - 1) >>> 3));
            width = 8 * octets;
            align();
        } else if (max - min > AperReader.MAX_UNALIGNED) {
            width = width + 7 & ~7;
            align();
        }
        writeWide(offset, width);
    }

    @Override
    public void writeExtensibleIndex(int index, int rootCount) {
        if (index < rootCount && rootCount - 1 > AperReader.MAX_UNALIGNED) {
            writeBoolean(false);
            writeInteger(index, 0, rootCount - 1L, "");
        } else {
            super.writeExtensibleIndex(index, rootCount);
        }
    }

    @Override
    public void writeSize(int size, int min, int max, String name) {
        if (max - min <= AperReader.MAX_UNALIGNED || size < min || size > max) {
            super.writeSize(size, min, max, name);
        } else {
            write((long) size - min, padding() + (max - min > 255 ? 16 : 8));
        }
    }

    @Override
    boolean isAligned() {
        return true;
    }
}
