package dev.aircodec.nas.coding;

import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.coding.NumberValue;

/** Two decimal digits, the tens in the low half. What is no digit reads as 0 (TS 23.040 9.2.3.11). */
public final class SmsTwoDigits implements Coding<NumberValue> {
    public SmsTwoDigits() {}

    @Override
    public void decode(CodingInput in, NumberValue target) {
        int octet = (int) in.read(8);
        target.set(10L * digit(in, octet & 15) + digit(in, octet >>> 4));
    }

    @Override
    public void encode(CodingOutput out, NumberValue value) {
        long number = value.get();
        if (number < 0 || number > 99) {
            throw out.fail("the value %d is outside 0..99", number);
        }
        out.write(number % 10 << 4 | number / 10, 8);
    }

    static int digit(CodingInput in, int code) {
        if (code <= 9) {
            return code;
        }
        in.markUnusual();
        return 0;
    }
}
