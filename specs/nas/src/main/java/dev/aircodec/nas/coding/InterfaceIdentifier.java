package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The low 64 bits of an IPv6 address, as in {@code ::1}. With {@code fe80} before it, that is the link-local address. */
public final class InterfaceIdentifier implements Coding<Text> {
    public InterfaceIdentifier() {}

    @Override
    public void decode(CodingInput in, Text target) {
        long bits = in.read(Long.SIZE);
        target.clear();
        target.append(':').append(':');
        HexGroups.append(bits, HexGroups.COUNT - Long.numberOfLeadingZeros(bits) / HexGroups.WIDTH, target);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        int count = HexGroups.hasGapAt(value, 0) ? HexGroups.count(value, 2, value.length()) : -1;
        if (count < 0) {
            throw out.fail("this is not an interface identifier such as ::1 or ::200:5eff:fe00:5301");
        }
        out.write(0, Long.SIZE - HexGroups.WIDTH * count);
        HexGroups.write(out, value, 2, value.length());
    }
}
