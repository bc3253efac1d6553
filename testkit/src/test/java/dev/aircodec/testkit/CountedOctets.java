package dev.aircodec.testkit;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** A coding that finds its own end, for {@link UserCodingsTest}. */
public final class CountedOctets implements Coding<OctetString> {
    public CountedOctets() {}

    @Override
    public void decode(CodingInput in, OctetString target) {
        target.clear();
        in.read((int) in.read(4), target);
    }

    @Override
    public void encode(CodingOutput out, OctetString value) {
        out.write(value.length(), 4);
        out.write(value);
    }
}
