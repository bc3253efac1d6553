package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.NumberList;
import java.util.function.Supplier;

/** A frequency list as ARFCNs, from its fifth bit on (TS 44.018 10.5.2.13). The first bit of its format lies four bits before. */
public final class Arfcns implements Coding<NumberList> {
    private static final int FORMAT_OFFSET = 4;
    private static final int BIT_MAP_0 = 124;
    private static final int MAX_OCTETS = 130;
    private static final Supplier<FrequencyList> LIST = FrequencyList::new;

    private final int octets;

    /** Takes the length of the whole list, or 0 if it takes the rest of its IE. */
    public Arfcns(int octets) {
        this.octets = octets;
    }

    @Override
    public void decode(CodingInput in, NumberList target) {
        int width = octets == 0 ? in.remaining() : 8 * octets - FORMAT_OFFSET;
        FrequencyList list = in.workspace(LIST);
        // Bits that were kept have nothing before them, and are never those of bit map 0.
        if (in.lookBack(FORMAT_OFFSET, 1) != 0) {
            list.read(in, width);
            in.markUnusual();
        } else if (width == BIT_MAP_0) {
            list.readBitMap0(in);
        } else {
            throw in.fail("the format bit map 0 takes 16 octets, not %d", (width + FORMAT_OFFSET) / 8);
        }
        list.copyTo(target);
    }

    @Override
    public void encode(CodingOutput out, NumberList value) {
        encode(out, value, FrequencyList.SHORTEST);
    }

    /** Takes 0 for bit map 0, 1 to 4 for the ranges 1024 to 128, or 5 for the variable bit map. */
    @Override
    public void encode(CodingOutput out, NumberList value, int format) {
        if (format > FrequencyList.VARIABLE) {
            throw out.fail("no format of frequency list has the number %d", format);
        }
        FrequencyList list = out.workspace(LIST);
        list.clear();
        for (int i = 0; i < value.size(); i++) {
            if (value.getLong(i) < 0 || value.getLong(i) >= FrequencyList.ARFCNS) {
                throw out.fail("the value %d is outside 0..1023", value.getLong(i));
            }
            list.add((int) value.getLong(i));
        }
        if (format <= 0 && (octets == 0 || 8 * octets - FORMAT_OFFSET == BIT_MAP_0) && list.fitsBitMap0()) {
            list.writeBitMap0(out);
            return;
        }
        out.writeBack(FORMAT_OFFSET, 1, 1);
        int start = out.position() - FORMAT_OFFSET;
        if (format == 0 || !list.write(out, 8 * (octets == 0 ? MAX_OCTETS : octets) - FORMAT_OFFSET, format)) {
            throw out.fail(
                    format == FrequencyList.SHORTEST
                            ? "no format of frequency list holds these %d ARFCNs"
                            : "the format that is chosen cannot hold these %d ARFCNs",
                    value.size());
        }
        int end = start + (octets > 0 ? 8 * octets : out.position() - start + 7 & ~7);
        while (out.position() < end) {
            out.write(0, Math.min(Long.SIZE, end - out.position()));
        }
    }

    @Override
    public void resend(CodingOutput out, BitString received) {
        out.writeBack(FORMAT_OFFSET, 1, 1);
        out.write(received);
    }
}
