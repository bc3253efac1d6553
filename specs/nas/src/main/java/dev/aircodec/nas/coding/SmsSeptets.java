package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7Alphabet;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The codes of a TPDU's 7-bit text, one an octet, for a national alphabet that the library has no table of. */
public final class SmsSeptets implements Coding<OctetString> {
    private static final Supplier<Text> CODES = Text::new;

    /** Each code is the character of its own number, the escape too. */
    private static final Gsm7Alphabet PLAIN = Gsm7Alphabet.DEFAULT.withCharacters(
            new String(IntStream.range(0, 128).toArray(), 0, 128),
            IntStream.range(0, 128).toArray());

    public SmsSeptets() {}

    @Override
    public void decode(CodingInput in, OctetString target) {
        Text codes = in.workspace(CODES);
        Septets.readAfterHeader(in, PLAIN, codes);
        target.clear();
        for (int i = 0; i < codes.length(); i++) {
            target.append((byte) codes.charAt(i));
        }
    }

    @Override
    public void encode(CodingOutput out, OctetString value) {
        Text codes = out.workspace(CODES);
        codes.clear();
        for (int i = 0; i < value.length(); i++) {
            if (value.get(i) < 0) {
                throw out.fail("0x%02x is no septet", value.get(i) & 0xff);
            }
            codes.append((char) value.get(i));
        }
        out.markFill(Septets.write(out, out.fillBefore(), PLAIN, codes));
    }
}
