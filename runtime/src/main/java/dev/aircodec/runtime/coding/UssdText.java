package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Gsm7;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import java.util.function.Supplier;

/** A USSD string in the packed default alphabet (TS 23.038 6.1.2.3), which takes the rest of its field. */
public final class UssdText implements Coding<Text> {
    private static final Supplier<OctetString> PACKED = OctetString::new;
    private static final Supplier<OctetString> REPACKED = OctetString::new;

    public UssdText() {}

    @Override
    public void decode(CodingInput in, Text target) {
        OctetString packed = in.workspace(PACKED);
        packed.clear();
        in.read(in.remaining() >>> 3, packed);
        if (!Gsm7.packUssd(Gsm7.unpackUssd(packed, target), in.workspace(REPACKED))
                .equals(packed)) {
            in.markUnusual();
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0; i < value.length(); i++) {
            if (!Gsm7.canEncode(value.charAt(i))) {
                throw SemiOctets.badCharacter(out, value.charAt(i));
            }
        }
        out.write(Gsm7.packUssd(value, out.workspace(PACKED)));
    }
}
