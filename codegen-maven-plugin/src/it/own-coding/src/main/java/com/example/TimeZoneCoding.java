package com.example;

import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.coding.NumberValue;

/** Minutes east of Greenwich, sent as quarters of an hour: the units, a sign, and the tens. */
public final class TimeZoneCoding implements Coding<NumberValue> {
    @Override
    public void decode(CodingInput in, NumberValue target) {
        long units = in.read(4);
        boolean west = in.read(1) == 1;
        long quarters = 10 * in.read(3) + units;
        if (units > 9) {
            throw in.fail("%d is no digit", units);
        }
        if (west && quarters == 0) {
            in.markUnusual(); // minus zero
        }
        target.set((west ? -15 : 15) * quarters);
    }

    @Override
    public void encode(CodingOutput out, NumberValue value) {
        long quarters = Math.abs(value.get()) / 15;
        if (value.get() % 15 != 0 || quarters > 79) {
            throw out.fail("no time zone is %d minutes off", value.get());
        }
        out.write(quarters % 10, 4);
        out.write(value.get() < 0 ? 1 : 0, 1);
        out.write(quarters / 10, 3);
    }
}
