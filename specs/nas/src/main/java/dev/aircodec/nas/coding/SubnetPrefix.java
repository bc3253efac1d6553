package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The high 64 bits of an IPv6 address, as in {@code 2001:db8:0:1::}. */
public final class SubnetPrefix implements Coding<Text> {
    public SubnetPrefix() {}

    @Override
    public void decode(CodingInput in, Text target) {
        long bits = in.read(Long.SIZE);
        int zeros = Long.numberOfTrailingZeros(bits) / HexGroups.WIDTH;
        target.clear();
        HexGroups.append(bits >>> HexGroups.WIDTH * zeros, HexGroups.COUNT - zeros, target);
        target.append(':').append(':');
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        int end = value.length() - 2;
        int count = HexGroups.hasGapAt(value, end) ? HexGroups.count(value, 0, end) : -1;
        if (count < 0) {
            throw out.fail("this is not an IPv6 prefix of 64 bits such as 2001:db8:0:1::");
        }
        HexGroups.write(out, value, 0, end);
        out.write(0, Long.SIZE - HexGroups.WIDTH * count);
    }
}
