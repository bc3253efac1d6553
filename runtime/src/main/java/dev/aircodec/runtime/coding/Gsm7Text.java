package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Gsm7;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import java.util.function.Supplier;

/** A network name: three bits that count the spare bits, and the packed default alphabet (TS 24.008 10.5.3.5a). */
public final class Gsm7Text implements Coding<Text> {
    private static final Supplier<OctetString> PACKED = OctetString::new;

    public Gsm7Text() {}

    @Override
    public void decode(CodingInput in, Text target) {
        int spare = (int) in.read(3);
        OctetString octets = in.workspace(PACKED);
        octets.clear();
        in.read(in.remaining() >>> 3, octets);
        int septets = Math.max(0, 8 * octets.length() - spare) / 7;
        boolean plain = Gsm7.unpack(octets, septets, target);
        if (!plain
                || 7 * septets + spare != 8 * octets.length()
                || (spare > 0 && (octets.get(octets.length() - 1) & 0xff) >>> (8 - spare) != 0)) {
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
        OctetString octets = out.workspace(PACKED);
        int septets = Gsm7.pack(value, octets);
        out.write(8L * octets.length() - 7L * septets, 3);
        out.write(octets);
    }
}
