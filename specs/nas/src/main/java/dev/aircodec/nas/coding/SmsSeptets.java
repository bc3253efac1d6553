package dev.aircodec.nas.coding;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** The codes of a TPDU's 7-bit text, one an octet, for a national alphabet that the library has no table of. */
public final class SmsSeptets implements Coding<OctetString> {
    public SmsSeptets() {}

    @Override
    public void decode(CodingInput in, OctetString target) {
        target.clear();
        int fill = in.fillBefore();
        int counted = in.remaining() - fill - in.fillAfter();
        int bits = in.remaining() > 0 ? (int) in.read(8) : 0;
        boolean usual = counted >= 0 && (bits & (1 << fill) - 1) == 0;
        bits >>>= fill;
        for (int held = 8 - fill; counted >= 7; counted -= 7, held -= 7) {
            if (held < 7) {
                bits |= (int) in.read(8) << held;
                held += 8;
            }
            target.append((byte) (bits & 0x7f));
            bits >>>= 7;
        }
        if (in.read(in.remaining()) != 0 || bits != 0 || !usual) {
            in.markUnusual();
        }
    }

    @Override
    public void encode(CodingOutput out, OctetString value) {
        int bits = 0;
        int held = out.fillBefore();
        for (int i = 0; i < value.length(); i++) {
            if (value.get(i) < 0) {
                throw out.fail("0x%02x is no septet", value.get(i) & 0xff);
            }
            bits |= value.get(i) << held;
            held += 7;
            if (held >= 8) {
                out.write(bits & 0xff, 8);
                bits >>>= 8;
                held -= 8;
            }
        }
        out.write(bits, held + 7 & ~7);
        out.markFill(-held & 7);
    }
}
