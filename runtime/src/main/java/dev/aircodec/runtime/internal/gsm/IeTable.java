package dev.aircodec.runtime.internal.gsm;

import java.util.Arrays;

/**
 * The IEIs of a message. It is a record because the JIT takes a record's fields for constants.
 *
 * @param firstSlots for each first octet, the first slot that has it as its IEI, or -1
 * @param lengths these and the two before it are by slot, and the next two by row
 */
@SuppressWarnings("ArrayRecordComponent") // tables are never compared
public record IeTable(
        short[] firstSlots,
        short[] nextWithSameIei,
        short[] previousWithSameIei,
        int[] lengths,
        int[] slots,
        int[] presenceBits,
        int longIeis) {
    /** What {@link #lengthOf} gives for an IE whose length takes one octet, or two. */
    static final int TLV = -1;

    static final int TLV_E = -2;

    /**
     * Takes a bit for each first hex digit of an unknown IEI that has a length of two octets. Then come four numbers
     * a row: its slot; its IEI, plus 0x100 for a half octet; its octets, or -1 or -2; its presence bit.
     */
    public static IeTable of(int longIeis, int... rows) {
        short[] firstSlots = new short[256];
        int[] slots = new int[rows.length / 4];
        int[] presenceBits = new int[slots.length];
        short[] nextWithSameIei = new short[rows.length == 0 ? 0 : rows[rows.length - 4] + 1];
        int[] lengths = new int[nextWithSameIei.length];
        short[] previousWithSameIei = new short[lengths.length];
        Arrays.fill(previousWithSameIei, (short) -1);
        Arrays.fill(firstSlots, (short) -1);
        for (int i = rows.length - 4; i >= 0; i -= 4) {
            slots[i / 4] = rows[i];
            presenceBits[i / 4] = rows[i + 3];
            int iei = rows[i + 1] & 0xff;
            nextWithSameIei[rows[i]] = firstSlots[iei];
            if (firstSlots[iei] >= 0) {
                previousWithSameIei[firstSlots[iei]] = (short) rows[i];
            }
            lengths[rows[i]] = rows[i + 2];
            Arrays.fill(firstSlots, iei, iei + (rows[i + 1] > 0xff ? 16 : 1), (short) rows[i]);
        }
        return new IeTable(firstSlots, nextWithSameIei, previousWithSameIei, lengths, slots, presenceBits, longIeis);
    }

    /** Returns the first slot past {@code last} that has an IEI, or -1. */
    public int slotAfter(int iei, int last) {
        int slot = firstSlots[iei];
        while (slot >= 0 && slot <= last) {
            slot = nextWithSameIei[slot];
        }
        return slot;
    }

    /** Returns the last slot before this one that has its IEI, or -1. */
    public int twinBefore(int slot) {
        return previousWithSameIei[slot];
    }

    public int rowCount() {
        return slots.length;
    }

    public int slotOf(int row) {
        return slots[row];
    }

    public int presenceBitOf(int row) {
        return presenceBits[row];
    }

    public boolean has(int slot) {
        return slot >= 0 && slot < lengths.length && lengths[slot] != 0;
    }

    /** TS 24.007 11.2.4: an unknown IE is one octet if its top bit is set, and has a length if not. */
    public int lengthOf(int iei) {
        return firstSlots[iei] >= 0
                ? lengths[firstSlots[iei]]
                : iei >= 0x80 ? 1 : (longIeis >>> (iei >>> 4) & 1) != 0 ? TLV_E : TLV;
    }
}
