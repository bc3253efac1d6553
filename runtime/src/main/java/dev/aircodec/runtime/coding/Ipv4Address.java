package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.contents.Characters;

/** An IPv4 address, such as {@code 10.0.0.1}. */
public final class Ipv4Address implements Coding<Text> {
    public Ipv4Address() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        for (int i = 0; i < 4; i++) {
            Characters.appendNumber(i == 0 ? target : target.append('.'), in.read(8), 1);
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0, at = 0; i < 4; i++) {
            int end = Characters.endOfDigits(value, at);
            boolean closed = i == 3 ? end == value.length() : end < value.length() && value.charAt(end) == '.';
            if (!closed || end == at || end - at > 3 || Integer.parseInt(value, at, end, 10) > 255) {
                throw out.fail("this is not an IPv4 address such as 10.0.0.1");
            }
            out.write(Integer.parseInt(value, at, end, 10), 8);
            at = end + 1;
        }
    }
}
