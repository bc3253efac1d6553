package dev.aircodec.text;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A member, alternative or item of a decoded message, and where it lay. */
record Field(String path, String name, int depth, Message owner, int slot, FieldOffsets.Span span) {
    /** Lists a message's fields in the order of the spec, each group before what it holds. */
    static List<Field> allOf(Message message, FieldOffsets offsets) {
        List<Field> fields = new ArrayList<>();
        collect(message, "", 0, offsets, fields);
        return fields;
    }

    Descriptor type() {
        return owner.descriptor().memberAt(slot).type();
    }

    Optional<Message> group() {
        return !type().kind().isScalar() && Reflection.getPart(owner, slot) instanceof Message message
                ? Optional.of(message)
                : Optional.empty();
    }

    private static void collect(Message owner, String path, int depth, FieldOffsets offsets, List<Field> fields) {
        Descriptor type = owner.descriptor();
        for (int slot = 0; slot < Reflection.slotCount(owner); slot++) {
            Optional<FieldOffsets.Span> span = offsets.of(owner, slot);
            if (Reflection.has(owner, slot) && span.isPresent()) {
                boolean item = type.kind() == Kind.LIST;
                String name = item ? "[" + slot + "]" : type.memberAt(slot).name();
                Field field = new Field(
                        path + (item || path.isEmpty() ? "" : ".") + name, name, depth, owner, slot, span.get());
                fields.add(field);
                field.group().ifPresent(group -> collect(group, field.path(), depth + 1, offsets, fields));
            }
        }
    }
}
