package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.internal.bits.Words;

/** A frequency list as ARFCNs. The first bit of its format lies four bits before the rest. */
final class ArfcnRule extends ValueRule<NumberList> {
    private static final int FORMAT_OFFSET = 4;
    private static final int BIT_MAP_0 = 124;
    private static final int MAX_OCTETS = 130;

    private final int octets;

    ArfcnRule(int octets) {
        this.octets = octets;
    }

    @Override
    public void read(GsmReader in, NumberList target, String name) {
        int width = octets == 0 ? in.remaining() : 8 * octets - FORMAT_OFFSET;
        in.require(width, name);
        FrequencyList list = in.scratch().frequencies;
        if (in.position() >= FORMAT_OFFSET && in.bitAt(in.position() - FORMAT_OFFSET)) {
            list.read(in, width, name);
            in.markUnusual();
        } else if (width == BIT_MAP_0) {
            list.readBitMap0(in, name);
        } else {
            throw in.fail("the format bit map 0 takes 16 octets, not %d", (width + FORMAT_OFFSET) / 8)
                    .within(name);
        }
        list.copyTo(target);
    }

    @Override
    public void write(GsmWriter out, NumberList value, String name) {
        FrequencyList list = out.scratch().frequencies;
        list.clear();
        for (int i = 0; i < value.size(); i++) {
            list.add((int) out.offset(value.getLong(i), 0, FrequencyList.ARFCNS - 1, 0, name));
        }
        if ((octets == 0 || 8 * octets - FORMAT_OFFSET == BIT_MAP_0) && list.fitsBitMap0()) {
            list.writeBitMap0(out);
            return;
        }
        int start = out.position();
        int room = 8 * (octets == 0 ? MAX_OCTETS : octets) - FORMAT_OFFSET;
        if (start < FORMAT_OFFSET || !list.write(out, room)) {
            throw out.fail(name, "no format of frequency list holds these %d ARFCNs", value.size(), "");
        }
        for (int end = start + (octets > 0 ? room : (out.position() - start + FORMAT_OFFSET + 7 & ~7) - FORMAT_OFFSET);
                out.position() < end; ) {
            out.write(0, Math.min(Words.STEP, end - out.position()));
        }
        out.patch(start - FORMAT_OFFSET, 1, 1);
    }

    @Override
    boolean means(GsmWriter out, BitString coding, NumberList value) {
        FrequencyList list = out.scratch().frequencies;
        list.read(out.scratch().reading(coding), coding.length(), "");
        return (octets == 0 ? coding.length() % 8 == FORMAT_OFFSET : coding.length() == 8 * octets - FORMAT_OFFSET)
                && list.isSameAs(value);
    }

    @Override
    void resend(GsmWriter out, BitString coding) {
        out.patch(out.position() - FORMAT_OFFSET, 1, 1);
        out.writeString(coding);
    }
}
