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
        target.clear();
        boolean odd = in.fillAfter() > 0;
        for (int left = in.remaining() >>> 3; left > 0; left--) {
            int octet = (int) in.read(8);
            append(in, octet & 15, target);
            if (left > 1 || !odd) {
                append(in, octet >>> 4, target);
            } else if (octet >>> 4 != FILLER) {
                in.markUnusual();
            }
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

    private static void append(CodingInput in, int code, Text target) {
        if (code == FILLER) {
            in.markUnusual();
        } else {
            target.append(DIGITS.charAt(code));
        }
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
