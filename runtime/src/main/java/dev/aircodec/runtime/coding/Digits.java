package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Text;

/** A dialled number (TS 24.008 10.5.4.7), which takes the rest of its IE. */
public final class Digits implements Coding<Text> {
    public Digits() {}

    @Override
    public void decode(CodingInput in, Text target) {
        if (SemiOctets.DIALLED.readAll(in, target, 0) == SemiOctets.FILLER) {
            SemiOctets.keepFirst(target, target.length() - 1);
        }
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        if (value.length() % 2 == 0 && value.length() > 0 && value.charAt(value.length() - 1) == 'f') {
            throw SemiOctets.badCharacter(out, 'f');
        }
        SemiOctets.DIALLED.writeAll(out, value, 0);
    }
}
