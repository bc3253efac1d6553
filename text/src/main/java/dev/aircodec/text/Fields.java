package dev.aircodec.text;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;

/** Shows where the fields of a message lay. The message's code must have been generated to record offsets. */
public final class Fields {
    private Fields() {}

    /** Returns {@code {"fields": [{"path": ..., "offset": ..., "width": ..., "value": ...}, ...]}} as one line. */
    public static String json(Message message, FieldOffsets offsets) {
        return Json.print(out -> {
            out.writeStartObject();
            out.writeArrayFieldStart("fields");
            for (Field field : Field.allOf(message, offsets)) {
                out.writeStartObject();
                out.writeStringField("path", field.path());
                out.writeNumberField("offset", field.span().offset());
                out.writeNumberField("width", field.span().width());
                out.writeFieldName("value");
                field.writeValue(out);
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeEndObject();
        });
    }

    /** Returns a line for each field: its offset, its bits, its name indented, its value and what that means. */
    public static String tree(Message message, FieldOffsets offsets, byte[] encoding) {
        return Tree.print(message, Field.allOf(message, offsets), new BitString().set(encoding, 8 * encoding.length));
    }
}
