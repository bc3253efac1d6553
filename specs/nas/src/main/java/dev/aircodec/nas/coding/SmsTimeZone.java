package dev.aircodec.nas.coding;

import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.coding.NumberValue;

/** Minutes ahead of UTC, sent as quarters of an hour: the units, a sign, and the tens (TS 23.040 9.2.3.11). */
public final class SmsTimeZone implements Coding<NumberValue> {
    private static final int QUARTER = 15;
    private static final int MOST = 79 * QUARTER;
    private static final int BEHIND = 8;

    public SmsTimeZone() {}

    @Override
    public void decode(CodingInput in, NumberValue target) {
        int octet = (int) in.read(8);
        long minutes = QUARTER * (10L * (octet & 7) + SmsTwoDigits.digit(in, octet >>> 4));
        if (octet == BEHIND) {
            in.markUnusual(); // minus zero
        }
        target.set((octet & BEHIND) == 0 ? minutes : -minutes);
    }

    @Override
    public void encode(CodingOutput out, NumberValue value) {
        long minutes = value.get();
        if (minutes % QUARTER != 0 || minutes < -MOST || minutes > MOST) {
            throw out.fail("%d minutes are not up to 79 quarters of an hour", minutes);
        }
        long quarters = Math.abs(minutes) / QUARTER;
        out.write(quarters % 10 << 4 | (minutes < 0 ? BEHIND : 0) | quarters / 10, 8);
    }
}
