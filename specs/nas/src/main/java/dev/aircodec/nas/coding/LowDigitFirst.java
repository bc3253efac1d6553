package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.HexFormat;

/** Up to 16 hexadecimal digits, the first in the low half of its octet. A number holds them, the first lowest. */
final class LowDigitFirst {
    private LowDigitFirst() {}

    static long read(CodingInput in, int places) {
        return Long.reverseBytes(in.read(4 * places)) >>> Long.SIZE - 4 * places;
    }

    static void write(CodingOutput out, long digits, int places) {
        out.write(Long.reverseBytes(digits) >>> Long.SIZE - 4 * places, 4 * places);
    }

    static void spell(long digits, int count, Text target) {
        target.clear();
        for (int i = 0; i < count; i++) {
            target.append(Character.forDigit((int) (digits >>> 4 * i) & 0xf, 16));
        }
    }

    static long parse(CodingOutput out, Text value) {
        long digits = 0;
        for (int i = 0; i < value.length(); i++) {
            if (!HexFormat.isHexDigit(value.charAt(i))) {
                throw out.fail("U+%04X is no hexadecimal digit", value.charAt(i));
            }
            digits |= (long) HexFormat.fromHexDigit(value.charAt(i)) << 4 * i;
        }
        return digits;
    }
}
