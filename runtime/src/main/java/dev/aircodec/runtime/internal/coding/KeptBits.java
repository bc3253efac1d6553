package dev.aircodec.runtime.internal.coding;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.NumberValue;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import java.util.HashMap;
import java.util.Map;

/** Reads again the bits that a value came in, to see whether the value has been changed since. */
final class KeptBits {
    private final GsmReader in = new GsmReader();
    private final Text text = new Text();
    private final OctetString octets = new OctetString();
    private final NumberValue number = new NumberValue();
    private final Map<Class<?>, Message> messages = new HashMap<>();

    /** Takes what the coding would be told if the bits were sent at a position. */
    <T> boolean mean(BitString bits, Coding<? super T> coding, T value, long given, Units around, int position) {
        T earlier = another(value);
        in.load(bits);
        in.beginMessage();
        FieldReader.give(in, given);
        UnitWindows.close(in);
        try {
            if (around.open) {
                long length = in.read(around.lengthWidth, "");
                int start = in.position() - (position - around.start);
                UnitWindows.open(in, start, length, around.lengthWidth, around.unit, around.most);
                if (!FieldReader.of(in).units.mayEndAt(bits.length())) {
                    return false;
                }
            }
            FieldReader.decode(in, coding, earlier, "");
        } catch (Fault noValue) {
            return false;
        }
        return !in.hasMore() && areSame(earlier, value);
    }

    /** Returns the length in units that stood before the last bits. */
    long length() {
        return FieldReader.of(in).units.length;
    }

    @SuppressWarnings("unchecked") // each is of the value's own kind
    private <T> T another(T value) {
        if (value instanceof Message message) {
            Message known = messages.get(message.getClass());
            if (known == null) {
                known = message.descriptor().newMessage();
                messages.put(message.getClass(), known);
            }
            return (T) known;
        }
        return (T) (value instanceof Text ? text : value instanceof OctetString ? octets : number);
    }

    private static boolean areSame(Object one, Object other) {
        if (one instanceof NumberList list && other instanceof NumberList that) {
            boolean same = list.size() == that.size();
            for (int i = 0; same && i < list.size(); i++) {
                same = list.getLong(i) == that.getLong(i);
            }
            return same;
        }
        return one instanceof NumberValue value ? value.get() == ((NumberValue) other).get() : one.equals(other);
    }
}
