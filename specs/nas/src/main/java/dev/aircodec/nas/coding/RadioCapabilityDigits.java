package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/**
 * A UE radio capability ID: hexadecimal digits, the first in the low half of its octet (TS 24.501 9.11.3.68). A last
 * {@code f} is a filler, unless it completes an ID of 14 or 20 digits, the two lengths of TS 23.003.
 */
public final class RadioCapabilityDigits implements Coding<Text> {
    private static final int FILLER = 0xf;
    private static final int NETWORK_ASSIGNED = 14;
    private static final int MANUFACTURER_ASSIGNED = 20;

    public RadioCapabilityDigits() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        int digits = in.remaining() / 8 * 2;
        boolean whole = digits == NETWORK_ASSIGNED || digits == MANUFACTURER_ASSIGNED;
        for (int left = digits; left > 0; left -= 2) {
            int octet = (int) in.read(8);
            target.append(Character.forDigit(octet & 0xf, 16));
            if (left > 2 || whole || octet >>> 4 != FILLER) {
                target.append(Character.forDigit(octet >>> 4, 16));
            }
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0; i < value.length(); i += 2) {
            out.write(i + 1 < value.length() ? digit(out, value.charAt(i + 1)) : FILLER, 4);
            out.write(digit(out, value.charAt(i)), 4);
        }
    }

    private static int digit(CodingOutput out, char character) {
        int digit = character < 0x80 ? Character.digit(character, 16) : -1;
        if (digit < 0) {
            throw out.fail("U+%04X is no hexadecimal digit", character);
        }
        return digit;
    }
}
