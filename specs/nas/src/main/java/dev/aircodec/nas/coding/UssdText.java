package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.function.Supplier;

/** The packed default alphabet, with a carriage return in place of seven spare bits (TS 23.038 6.1.2.3.1). */
public final class UssdText implements Coding<Text> {
    private static final Supplier<OctetString> RECEIVED = OctetString::new;
    private static final Supplier<OctetString> PACKED = OctetString::new;

    public UssdText() {}

    @Override
    public void decode(CodingInput in, Text target) {
        OctetString received = in.workspace(RECEIVED);
        received.clear();
        in.read(in.remaining() >>> 3, received);
        Gsm7.unpackUssd(received, target);
        if (!Gsm7.packUssd(target, in.workspace(PACKED)).equals(received)) {
            in.markUnusual();
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0; i < value.length(); i++) {
            if (!Gsm7.canEncode(value.charAt(i))) {
                throw out.fail("the GSM 7-bit alphabet has no character U+%04X", value.charAt(i));
            }
        }
        out.write(Gsm7.packUssd(value, out.workspace(PACKED)));
    }
}
