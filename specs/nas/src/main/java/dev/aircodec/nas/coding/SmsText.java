package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Gsm7Alphabet;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;

/**
 * The text of a TPDU, after its header. It is given the alphabet, 0 for 7-bit and 2 for UCS2, plus 256 times the language
 * of a locking shift and 65536 times that of a single shift.
 */
public final class SmsText implements Coding<Text> {
    private static final int UCS2 = 2;

    public SmsText() {}

    @Override
    public void decode(CodingInput in, Text target) {
        long given = in.given();
        if ((given & 0xff) == UCS2) {
            readUcs2(in, target);
            return;
        }
        Septets.readAfterHeader(in, alphabetOf(given), target);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        long given = out.given();
        if ((given & 0xff) == UCS2) {
            for (int i = 0; i < value.length(); i++) {
                out.write(value.charAt(i), Character.SIZE);
            }
        } else {
            out.markFill(Septets.write(out, out.fillBefore(), alphabetOf(given), value));
        }
    }

    /** Half a surrogate pair stays in the text, as the next part of a long message may have the other half. */
    private static void readUcs2(CodingInput in, Text target) {
        target.clear();
        while (in.remaining() >= Character.SIZE) {
            target.append((char) in.read(Character.SIZE));
        }
        if (in.remaining() > 0) {
            in.read(in.remaining());
            in.markUnusual();
        }
    }

    private static Gsm7Alphabet alphabetOf(long given) {
        return NationalAlphabets.of((int) (given >>> 8 & 0xff), (int) (given >>> 16 & 0xff));
    }
}
