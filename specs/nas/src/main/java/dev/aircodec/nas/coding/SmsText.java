package dev.aircodec.nas.coding;

import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.internal.bits.Storage;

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
        int fill = in.fillBefore();
        int counted = in.remaining() - fill - in.fillAfter();
        if (counted < 0) {
            in.markUnusual(); // the length ends inside the header
        }
        Septets.read(in, fill, Math.max(0, counted) / 7, locking(given), single(given), target);
    }

    @Override
    public void encode(CodingOutput out, Text value) {
        long given = out.given();
        if ((given & 0xff) == UCS2) {
            for (int i = 0; i < value.length(); i++) {
                out.write(value.charAt(i), Character.SIZE);
            }
        } else {
            out.markFill(Septets.write(out, out.fillBefore(), locking(given), single(given), value));
        }
    }

    /** Half a surrogate pair stays in the text, as the next part of a long message may have the other half. */
    private static void readUcs2(CodingInput in, Text target) {
        int length = in.remaining() / Character.SIZE;
        Storage.resize(target, (long) Character.SIZE * length);
        byte[] characters = Storage.array(target);
        for (int i = 0; i < length; i++) {
            Septets.put(characters, i, (char) in.read(Character.SIZE));
        }
        if (in.remaining() > 0) {
            in.read(in.remaining());
            in.markUnusual();
        }
    }

    private static SmsAlphabet locking(long given) {
        return SmsAlphabet.locking((int) (given >>> 8 & 0xff));
    }

    private static SmsAlphabet single(long given) {
        return SmsAlphabet.single((int) (given >>> 16 & 0xff));
    }
}
