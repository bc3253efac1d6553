package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;

/** The MCC: the first two octets of a PLMN identity, but for the digit of the MNC in them (TS 24.008 10.5.1.3). */
public final class CountryCode implements Coding<Text> {
    public CountryCode() {}

    @Override
    public void decode(CodingInput in, Text target) {
        Storage.resize(target, 3L * Character.SIZE);
        SemiOctets.HEX.put((int) in.read(16), target, 0);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        if (value.length() != 3) {
            throw out.fail("an MCC has three digits, not %d", value.length());
        }
        SemiOctets digits = SemiOctets.HEX;
        out.write(
                digits.codeOf(out, value, 1) << 12 | digits.codeOf(out, value, 0) << 8 | digits.codeOf(out, value, 2),
                16);
    }
}
