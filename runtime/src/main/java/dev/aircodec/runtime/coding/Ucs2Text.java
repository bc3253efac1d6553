package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;

/** Text of two octets a character, which takes the rest of its IE. */
public final class Ucs2Text implements Coding<Text> {
    public Ucs2Text() {}

    @Override
    public void decode(CodingInput in, Text target) {
        target.clear();
        while (in.remaining() >= Character.SIZE) {
            target.append((char) in.read(Character.SIZE));
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        for (int i = 0; i < value.length(); i++) {
            out.write(value.charAt(i), Character.SIZE);
        }
    }
}
