package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7Alphabet;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.function.Supplier;

/** Text of seven bits that takes the rest of a field, between fill bits. */
final class Septets {
    private static final Supplier<OctetString> PACKED = OctetString::new;

    private Septets() {}

    /** Reads the text of a TPDU, which starts at the next septet after the header. */
    static void readAfterHeader(CodingInput in, Gsm7Alphabet alphabet, Text target) {
        int fill = in.fillBefore();
        int counted = in.remaining() - fill - in.fillAfter();
        if (counted < 0) {
            in.markUnusual(); // the length ends inside the header
        }
        read(in, Math.min(fill, in.remaining()), Math.max(0, counted) / 7, alphabet, target);
    }

    /** Reads all the octets that are left, which have so many fill bits, then so many septets, and then zeros. */
    static void read(CodingInput in, int fill, int septets, Gsm7Alphabet alphabet, Text target) {
        OctetString packed = in.workspace(PACKED);
        packed.clear();
        in.read(in.remaining() >>> 3, packed);
        boolean usual = alphabet.unpack(packed, fill, septets, target);
        usual &= fill == 0 || (packed.get(0) & (1 << fill) - 1) == 0;
        for (int bit = fill + 7 * septets; bit < 8 * packed.length(); bit = (bit | 7) + 1) {
            usual &= (packed.get(bit >>> 3) & 0xff) >>> (bit & 7) == 0;
        }
        if (!usual) {
            in.markUnusual();
        }
    }

    /** Writes so many fill bits and the text, and returns how many zeros fill its last octet. */
    static int write(CodingOutput out, int fill, Gsm7Alphabet alphabet, Text value) {
        for (int i = 0; i < value.length(); i++) {
            if (!alphabet.canEncode(value.charAt(i))) {
                throw out.fail("the 7-bit alphabet has no character U+%04X", Character.codePointAt(value, i));
            }
        }
        OctetString packed = out.workspace(PACKED);
        int septets = alphabet.pack(value, fill, packed);
        out.write(packed);
        return 8 * packed.length() - fill - 7 * septets;
    }
}
