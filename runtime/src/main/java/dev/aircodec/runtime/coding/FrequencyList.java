package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.BitSet;

/** A set of ARFCNs, and its six formats from their fifth bit on (TS 44.018 10.5.2.13 and annex J). */
final class FrequencyList {
    static final int ARFCNS = 1024;

    /** The numbers of the formats, beside 1 to 4 for the ranges 1024 to 128. */
    static final int SHORTEST = -1;

    static final int VARIABLE = 5;

    private static final int LAST_P_GSM = 124;
    private static final int VARIABLE_BIT_MAP = 7;
    /** The format and the ARFCN that the others are counted from. */
    private static final int HEADER = 13;

    private final BitSet set = new BitSet(ARFCNS);
    /** The nodes W(k) of a range format's tree. */
    private final int[] tree = new int[2 * ARFCNS];
    /** The sets of the subtrees that are being built, one after the other. */
    private final int[] subsets = new int[3 * ARFCNS];

    void clear() {
        set.clear();
    }

    void add(int arfcn) {
        set.set(arfcn);
    }

    void copyTo(NumberList target) {
        target.clear();
        for (int arfcn = set.nextSetBit(0); arfcn >= 0; arfcn = set.nextSetBit(arfcn + 1)) {
            target.addInt(arfcn);
        }
    }

    boolean fitsBitMap0() {
        return !set.get(0) && set.length() <= LAST_P_GSM + 1;
    }

    void readBitMap0(CodingInput in) {
        set.clear();
        for (int lowest = LAST_P_GSM - 30; lowest > 0; lowest -= 31) {
            for (long bits = in.read(31); bits != 0; bits &= bits - 1) {
                set.set(lowest + Long.numberOfTrailingZeros(bits));
            }
        }
    }

    void writeBitMap0(CodingOutput out) {
        for (int lowest = LAST_P_GSM - 30; lowest > 0; lowest -= 31) {
            long bits = 0;
            for (int arfcn = set.nextSetBit(lowest);
                    arfcn >= 0 && arfcn < lowest + 31;
                    arfcn = set.nextSetBit(arfcn + 1)) {
                bits |= 1L << arfcn - lowest;
            }
            out.write(bits, 31);
        }
    }

    /** Reads any other format from so many bits. */
    void read(CodingInput in, int width) {
        int end = in.position() + width;
        set.clear();
        if (in.read(1) == 0) {
            set.set(0, in.read(1) != 0);
            readTree(in, end, 10, 0);
        } else {
            int format = 4 | (int) in.read(2);
            int origin = (int) in.read(10);
            set.set(origin);
            for (int done = 0; format == VARIABLE_BIT_MAP && in.position() < end; done += Integer.SIZE) {
                int count = Math.min(Integer.SIZE, end - in.position());
                for (long bits = in.read(count); bits != 0; bits &= bits - 1) {
                    set.set((origin + done + count - Long.numberOfTrailingZeros(bits)) % ARFCNS);
                }
            }
            readTree(in, end, 13 - format, origin);
        }
        while (in.position() < end) {
            in.read(Math.min(Long.SIZE, end - in.position()));
        }
    }

    /** Writes a format other than bit map 0, unless it cannot hold the set in so many bits. */
    boolean write(CodingOutput out, int room, int wanted) {
        int origin = afterWidestGap();
        int span = origin < 0
                ? ARFCNS
                : Math.floorMod(
                        set.previousSetBit(set.previousSetBit(origin - 1) < 0 ? ARFCNS : origin - 1) - origin, ARFCNS);
        int format = wanted == SHORTEST ? 1 : wanted;
        for (int other = 2; wanted == SHORTEST && other <= VARIABLE; other++) {
            format = bitsOf(other, span) < bitsOf(format, span) ? other : format;
        }
        if (bitsOf(format, span) > room) {
            return false;
        }
        if (format == VARIABLE) {
            out.write((long) VARIABLE_BIT_MAP << 10 | origin, HEADER);
            for (int offset = 1; offset <= span; offset++) {
                out.write(set.get((origin + offset) % ARFCNS) ? 1 : 0, 1);
            }
        } else if (format == 1) {
            out.write(set.get(0) ? 1 : 0, 2);
            writeTree(out, 10, 0);
        } else {
            out.write((format + 2L) << 10 | origin, HEADER);
            writeTree(out, 11 - format, origin);
        }
        return true;
    }

    /** Returns how many bits a format takes for a set that spans so many ARFCNs after its first. */
    private int bitsOf(int format, int span) {
        if (format == 1) {
            return 2 + treeBits(10, set.cardinality() - (set.get(0) ? 1 : 0));
        }
        if (format == VARIABLE) {
            return span < ARFCNS ? HEADER + span : Integer.MAX_VALUE;
        }
        return span < 1 << 11 - format ? HEADER + treeBits(11 - format, set.cardinality() - 1) : Integer.MAX_VALUE;
    }

    private int afterWidestGap() {
        int origin = -1;
        int widest = 0;
        for (int before = set.length() - 1 - ARFCNS, arfcn = set.nextSetBit(0);
                arfcn >= 0;
                before = arfcn, arfcn = set.nextSetBit(arfcn + 1)) {
            origin = arfcn - before > widest ? arfcn : origin;
            widest = Math.max(widest, arfcn - before);
        }
        return origin;
    }

    private static int widthOf(int rootWidth, int node) {
        return rootWidth + 1 - Words.widthOf(node);
    }

    private static int treeBits(int rootWidth, int nodes) {
        int bits = 0;
        for (int node = 1; node <= nodes; node++) {
            bits += widthOf(rootWidth, node);
        }
        return bits;
    }

    private void readTree(CodingInput in, int end, int rootWidth, int origin) {
        int range = 1 << rootWidth;
        for (int node = 1; node < range && in.position() + widthOf(rootWidth, node) <= end; node++) {
            tree[node] = (int) in.read(widthOf(rootWidth, node));
            if (tree[node] == 0) {
                return;
            }
            int value = tree[node];
            for (int index = node, level = Integer.highestOneBit(node); level > 1; level /= 2) {
                boolean left = 2 * index < 3 * level;
                index -= left ? level / 2 : level;
                value = Math.floorMod(value + tree[index] - (left ? range / level : 0) - 1, 2 * range / level - 1) + 1;
            }
            set.set((origin + value) % ARFCNS);
        }
    }

    private void writeTree(CodingOutput out, int rootWidth, int origin) {
        int count = 0;
        for (int arfcn = set.nextSetBit(0); arfcn >= 0; arfcn = set.nextSetBit(arfcn + 1)) {
            if (arfcn != origin) {
                subsets[count++] = Math.floorMod(arfcn - origin, ARFCNS) - 1;
            }
        }
        buildTree(1, 0, count, (1 << rootWidth) - 1);
        for (int node = 1; node <= count; node++) {
            out.write(tree[node], widthOf(rootWidth, node));
        }
    }

    /** Puts at a node the value that splits a subset in halves, the left one at least as large. */
    private void buildTree(int node, int from, int to, int range) {
        if (from == to) {
            return;
        }
        int pivot = from;
        while (select(from, to, subsets[pivot] + 1, range) - to != (to - from - 1) / 2) {
            pivot++;
        }
        int value = subsets[pivot];
        tree[node] = value + 1;
        buildTree(node + Integer.highestOneBit(node), to, select(from, to, value + 1 + range / 2, range), range / 2);
        buildTree(node + 2 * Integer.highestOneBit(node), to, select(from, to, value + 1, range), range / 2);
    }

    /** Puts the values in the half range from {@code first} on, as offsets, after a subset, and returns their end. */
    private int select(int from, int to, int first, int range) {
        int end = to;
        for (int i = from; i < to; i++) {
            int offset = Math.floorMod(subsets[i] - first, range);
            if (offset < range / 2) {
                subsets[end++] = offset;
            }
        }
        return end;
    }
}
