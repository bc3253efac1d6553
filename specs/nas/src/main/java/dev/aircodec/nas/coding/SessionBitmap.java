package dev.aircodec.nas.coding;

import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/**
 * PDU session identities as two octets, each with its lowest identity in its lowest bit (TS 24.501 9.11.3.44). Any
 * further octets of the IE are spare.
 */
public final class SessionBitmap implements Coding<NumberList> {
    public SessionBitmap() {}

    @Override
    public void decode(CodingInput in, NumberList target) {
        int bits = (int) LowDigitFirst.read(in, 4);
        if ((bits & 1) != 0 || in.remaining() > 0) {
            in.markUnusual();
        }
        while (in.remaining() > 0) {
            in.read(Math.min(in.remaining(), Long.SIZE));
        }
        Identities.list(bits & ~1, target);
    }

    @Override
    public void encode(CodingOutput out, NumberList value) {
        Identities.write(out, value, 1, "%d is no PDU session identity");
    }
}
