package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;

/** The MNC: the third octet of a PLMN identity, and its third digit, which lies in the octet before. */
public final class NetworkCode implements Coding<Text> {
    public NetworkCode() {}

    @Override
    public void decode(CodingInput in, Text target) {
        if (in.position() < 16) {
            throw in.fail("an MNC must follow an MCC");
        }
        int third = (int) in.lookBack(8, 4);
        Storage.resize(target, (third == SemiOctets.FILLER ? 2L : 3L) * Character.SIZE);
        SemiOctets.HEX.put((int) in.read(8) << 8 | third, target, 0);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        if (value.length() < 2 || value.length() > 3 || out.position() < 16) {
            throw out.fail("an MNC follows an MCC and has two or three digits, not %d", value.length());
        }
        if (value.length() == 3 && value.charAt(2) == 'f') {
            throw SemiOctets.badCharacter(out, 'f');
        }
        SemiOctets digits = SemiOctets.HEX;
        out.writeBack(8, value.length() == 2 ? SemiOctets.FILLER : digits.codeOf(out, value, 2), 4);
        out.write(digits.codeOf(out, value, 1) << 4 | digits.codeOf(out, value, 0), 8);
    }
}
