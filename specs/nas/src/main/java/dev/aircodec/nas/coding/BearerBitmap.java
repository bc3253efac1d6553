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
        Identities.list((int) LowDigitFirst.read(in, 4), target);
    }

    @Override
    public void encode(CodingOutput out, NumberList value) {
        Identities.write(out, value, 0, "%d is no EPS bearer identity");
    }
}
