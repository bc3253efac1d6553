package dev.aircodec.nas.coding;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The octets of a TPDU's user data. Unlike a plain string, it can keep a length that is too great. */
public final class SmsData implements Coding<OctetString> {
    public SmsData() {}

    @Override
    public void decode(CodingInput in, OctetString target) {
        target.clear();
        in.read(in.remaining() >>> 3, target);
    }

    @Override
    public void encode(CodingOutput out, OctetString value) {
        out.write(value);
    }
}
