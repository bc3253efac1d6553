package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The routing indicator of a SUCI: up to four digits, and fillers in place of the rest (TS 24.501 9.11.3.4). */
public final class RoutingIndicator implements Coding<Text> {
    private static final int PLACES = 4;

    public RoutingIndicator() {}

    @Override
    public void decode(CodingInput in, Text target) {
        long digits = LowDigitFirst.read(in, PLACES);
        int fillers = (Integer.numberOfLeadingZeros((int) ~digits & 0xffff) - 16) / 4;
        LowDigitFirst.spell(digits, PLACES - fillers, target);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        int length = value.length();
        if (length > PLACES) {
            throw out.fail("a routing indicator has up to four digits, not %d", length);
        }
        long digits = LowDigitFirst.parse(out, value);
        if (length > 0 && digits >>> 4 * (length - 1) == 0xf) {
            throw out.fail("a routing indicator cannot end with its filler");
        }
        LowDigitFirst.write(out, digits | -1L << 4 * length, PLACES);
    }
}
