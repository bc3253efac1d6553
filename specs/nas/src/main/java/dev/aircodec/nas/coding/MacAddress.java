package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.HexFormat;

/** An Ethernet address, as in {@code 00:00:5e:00:53:01}. Capitals and hyphens can be encoded too. */
public final class MacAddress implements Coding<Text> {
    private static final int OCTETS = 6;

    public MacAddress() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        for (int i = 0; i < OCTETS; i++) {
            int octet = (int) in.read(Byte.SIZE);
            if (i > 0) {
                target.append(':');
            }
            target.append(Character.forDigit(octet >>> 4, 16)).append(Character.forDigit(octet & 15, 16));
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        boolean valid = value.length() == 3 * OCTETS - 1;
        for (int i = 0; valid && i < value.length(); i++) {
            char c = value.charAt(i);
            valid = i % 3 == 2 ? c == ':' || c == '-' : HexFormat.isHexDigit(c);
        }
        if (!valid) {
            throw out.fail("this is not a MAC address such as 00:00:5e:00:53:01");
        }
        for (int i = 0; i < value.length(); i += 3) {
            out.write(HexFormat.fromHexDigits(value, i, i + 2), Byte.SIZE);
        }
    }
}
