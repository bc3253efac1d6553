package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;

/** The whole of a mobile identity that is digits (TS 24.008 10.5.1.4). */
public final class IdentityDigits implements Coding<Text> {
    private final int type;

    /** Takes the type of identity, such as 1 for an IMSI. */
    public IdentityDigits(int type) {
        this.type = type;
    }

    @Override
    public void decode(CodingInput in, Text target) {
        int first = (int) in.read(8);
        int last = SemiOctets.HEX.readAll(in, target, 1);
        byte[] characters = Storage.array(target);
        characters[0] = 0;
        characters[1] = (byte) Character.forDigit(first >>> 4, 16);
        boolean odd = (first & 8) != 0;
        if ((first & 7) != type || (!odd && last != SemiOctets.FILLER)) {
            throw in.fail("this is not an identity of type %d with its filler", type);
        }
        SemiOctets.keepFirst(target, target.length() - (odd ? 0 : 1));
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        if (value.length() == 0) {
            throw out.fail("the identity has no digits");
        }
        out.write(SemiOctets.HEX.codeOf(out, value, 0) << 4 | (value.length() & 1) << 3 | type, 8);
        SemiOctets.HEX.writeAll(out, value, 1);
    }
}
