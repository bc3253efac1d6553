package dev.aircodec.nas.coding;

import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.coding.NumberValue;

/** A number of tracking areas, sent as one less in five bits. More than 16 count as 16 (TS 24.301 9.9.3.33). */
public final class TaiCount implements Coding<NumberValue> {
    private static final int MOST = 16;

    public TaiCount() {}

    @Override
    public void decode(CodingInput in, NumberValue target) {
        long count = in.read(5) + 1;
        if (count > MOST) {
            in.markUnusual();
        }
        target.set(Math.min(count, MOST));
    }

    @Override
    public void encode(CodingOutput out, NumberValue value) {
        if (value.get() < 1 || value.get() > MOST) {
            throw out.fail("a list has 1 to 16 tracking areas, not %d", value.get());
        }
        out.write(value.get() - 1, 5);
    }
}
