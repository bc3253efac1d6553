package dev.aircodec.nas.coding;

import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** EPS bearer identities as two octets, each with its lowest identity in its lowest bit (TS 24.301 9.9.2.1). */
public final class BearerBitmap implements Coding<NumberList> {
    public BearerBitmap() {}

    @Override
    public void decode(CodingInput in, NumberList target) {
        target.clear();
        for (int bits = swapOctets((int) in.read(16)); bits != 0; bits &= bits - 1) {
            target.addInt(Integer.numberOfTrailingZeros(bits));
        }
    }

    @Override
    public void encode(CodingOutput out, NumberList value) {
        int bits = 0;
        for (int i = 0; i < value.size(); i++) {
            long identity = value.getLong(i);
            if (identity < 0 || identity > 15) {
                throw out.fail("%d is no EPS bearer identity", identity);
            }
            bits |= 1 << identity;
        }
        out.write(swapOctets(bits), 16);
    }

    private static int swapOctets(int bits) {
        return Integer.reverseBytes(bits) >>> 16;
    }
}
