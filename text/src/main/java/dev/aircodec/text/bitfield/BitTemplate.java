package dev.aircodec.text.bitfield;

import dev.aircodec.runtime.BitString;
import dev.aircodec.text.notation.Mismatch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** A message of a script: bits to send, of which a mask says which a received message must have. */
public final class BitTemplate {
    /** A field, whose path is its IE's name and its own. */
    record Field(String path, int width, long value, boolean checked) {}

    private final String name;
    private final List<Field> fields;

    BitTemplate(String name, List<Field> fields) {
        this.name = name;
        this.fields = List.copyOf(fields);
    }

    public String name() {
        return name;
    }

    /** Returns the message, with zeros up to a whole octet. */
    public byte[] octets() {
        return pack(Field::value);
    }

    /** Returns a 1 for each bit that is compared. */
    public byte[] mask() {
        return pack(field -> field.checked() ? -1 : 0);
    }

    /** Returns every compared field that differs, and the length if that does. */
    public List<Mismatch> mismatches(byte[] received) {
        BitString bits = new BitString().set(received, 8 * received.length);
        List<Mismatch> found = new ArrayList<>();
        int offset = 0;
        for (Field field : fields) {
            BitString actual = new BitString();
            for (int i = 0; i < field.width() && offset + i < bits.length(); i++) {
                actual.set(i, bits.get(offset + i));
            }
            BitString expected = new BitString().setLong(field.value(), field.width());
            if (field.checked() && !actual.equals(expected)) {
                found.add(new Mismatch(
                        field.path(), expected.toString(), actual.length() == 0 ? "OMIT" : actual.toString()));
            }
            offset += field.width();
        }
        if (received.length != (offset + 7) / 8) {
            found.add(new Mismatch("", (offset + 7) / 8 + " octets", received.length + " octets"));
        }
        return found;
    }

    private byte[] pack(ToLongFunction<Field> value) {
        BitString bits = new BitString();
        for (Field field : fields) {
            for (int bit = field.width() - 1; bit >= 0; bit--) {
                bits.set(bits.length(), (value.applyAsLong(field) >>> bit & 1) != 0);
            }
        }
        return bits.toByteArray();
    }
}
