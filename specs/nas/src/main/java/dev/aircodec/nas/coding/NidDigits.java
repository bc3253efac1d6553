package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The network identifier of an SNPN: its assignment mode and ten more hexadecimal digits (TS 24.502 9.2.7). */
public final class NidDigits implements Coding<Text> {
    private static final int DIGITS = 11;
    private static final int PLACES = 12;

    public NidDigits() {}

    @Override
    public void decode(CodingInput in, Text target) {
        long digits = LowDigitFirst.read(in, PLACES);
        if (digits >>> 4 * DIGITS != 0) {
            in.markUnusual();
        }
        LowDigitFirst.spell(digits, DIGITS, target);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        if (value.length() != DIGITS) {
            throw out.fail("a NID has 11 digits, not %d", value.length());
        }
        LowDigitFirst.write(out, LowDigitFirst.parse(out, value), PLACES);
    }
}
