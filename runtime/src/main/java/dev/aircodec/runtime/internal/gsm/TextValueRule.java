package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Fault;

/** A coding of text. */
abstract class TextValueRule extends ValueRule<Text> {
    TextValueRule() {}

    @Override
    final boolean means(GsmWriter out, BitString coding, Text value) {
        GsmReader in = out.scratch().reading(coding);
        read(in, out.scratch().text, "");
        return !in.hasMore() && value.equals(out.scratch().text);
    }

    static Fault badCharacter(GsmWriter out, char c, String name) {
        return out.fail(name, "the character U+%04X cannot be sent here", c, "");
    }
}
