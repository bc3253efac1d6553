package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7Alphabet;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/** An alphanumeric address: septets, in a length that counts the half octets which they touch (TS 23.040 9.1.2.5). */
public final class SmsAddressText implements Coding<Text> {
    public SmsAddressText() {}

    @Override
    public void decode(CodingInput in, Text target) {
        int counted = in.remaining() - in.fillAfter();
        if (counted % 7 >= 4) {
            in.markUnusual();
        }
        Septets.read(in, 0, counted / 7, Gsm7Alphabet.DEFAULT, target);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        out.markFill(Septets.write(out, 0, Gsm7Alphabet.DEFAULT, value) & 4);
    }
}
