package dev.aircodec.nas.coding;

import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.coding.CodingOutput;

/** Numbers up to 15 as the bits of two octets, each octet with its lowest number in its lowest bit. */
final class Identities {
    private Identities() {}

    static void list(int bits, NumberList target) {
        target.clear();
        for (int left = bits; left != 0; left &= left - 1) {
            target.addInt(Integer.numberOfTrailingZeros(left));
        }
    }

    static void write(CodingOutput out, NumberList value, int least, String outside) {
        int bits = 0;
        for (int i = 0; i < value.size(); i++) {
            long identity = value.getLong(i);
            if (identity < least || identity > 15) {
                throw out.fail(outside, identity);
            }
            bits |= 1 << identity;
        }
        LowDigitFirst.write(out, bits, 4);
    }
}
