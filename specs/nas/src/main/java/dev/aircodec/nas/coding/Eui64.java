package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.HexFormat;

/** An EUI-64, as in {@code 00:00:5e:ef:10:00:00:01}. Capitals and hyphens can be encoded too. */
public final class Eui64 implements Coding<Text> {
    private static final int LENGTH = 23;

    public Eui64() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        for (int i = 0; i < LENGTH; i++) {
            target.append(i % 3 == 2 ? ':' : Character.forDigit((int) in.read(4), 16));
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0; i < LENGTH; i++) {
            char c = value.length() == LENGTH ? value.charAt(i) : ' ';
            if (i % 3 == 2 ? c != ':' && c != '-' : !HexFormat.isHexDigit(c)) {
                throw out.fail("this is not an EUI-64 such as 00:00:5e:ef:10:00:00:01");
            }
            if (i % 3 != 2) {
                out.write(HexFormat.fromHexDigit(c), 4);
            }
        }
    }
}
