package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The digits of an address whose length counts half octets. A filler among them is passed over (TS 23.040 9.1.2.3). */
public final class SmsAddressDigits implements Coding<Text> {
    private static final String DIGITS = "0123456789*#abc";
    private static final int FILLER = 15;

    public SmsAddressDigits() {}

    @Override
    public void decode(CodingInput in, Text target) {
        int halves = in.remaining() >>> 2;
        int counted = halves - (in.fillAfter() >>> 2);
        target.clear();
        boolean usual = true;
        long codes = 0;
        for (int i = 0; i < halves; i++, codes >>>= 4) {
            if (i % (Long.SIZE / 4) == 0) {
                codes = LowDigitFirst.read(in, Math.min(halves - i, Long.SIZE / 4));
            }
            int code = (int) codes & 15;
            usual &= (code == FILLER) == (i == counted);
            if (code != FILLER && i < counted) {
                target.append(DIGITS.charAt(code));
            }
        }
        if (!usual) {
            in.markUnusual();
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        int length = value.length();
        for (int i = 0; i < length; i += 2) {
            out.write(
                    (i + 1 < length ? codeOf(out, value.charAt(i + 1)) : FILLER) << 4 | codeOf(out, value.charAt(i)),
                    8);
        }
        out.markFill(4 * (length % 2));
    }

    private static long codeOf(CodingOutput out, char c) {
        int code = c >= '0' && c <= '9' ? c - '0' : DIGITS.indexOf(c);
        if (code < 0) {
            throw c == '+'
                    ? out.fail("an address has no '+'; make its type of number international")
                    : out.fail("the character U+%04X is no digit of an address", c);
        }
        return code;
    }
}
