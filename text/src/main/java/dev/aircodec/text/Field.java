package dev.aircodec.text;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A member, alternative or item of a decoded message, and where it lay.
 *
 * @param implied the bits of a field that is no member, such as a length; its slot means nothing
 */
record Field(String path, String name, int depth, Message owner, int slot, FieldOffsets.Span span, Optional<BitString> implied) {
    /** Lists a message's fields in the order of their bits, each group before what it holds. */
    static List<Field> allOf(Message message, FieldOffsets offsets) {
        List<Field> fields = new ArrayList<>();
        collect(message, "", 0, offsets, fields);
        return fields;
    }

    Descriptor type() { return owner.descriptor().memberAt(slot).type(); }

    Optional<Message> group() {
        return implied.isEmpty() && !type().kind().isScalar() && Reflection.getPart(owner, slot) instanceof Message message ? Optional.of(message) : Optional.empty();
    }

    void writeValue(JsonGenerator out) throws IOException {
        if (implied.isEmpty()) {
            new JsonWriter(out).slot(owner, slot);
        } else if (implied.get().length() <= Integer.SIZE && !name.matches("UNKNOWN|REPEATED|MALFORMED")) {
            out.writeNumber(implied.get().toLong());
        } else {
            out.writeString(implied.get().toHex());
        }
    }

    private static void collect(Message owner, String path, int depth, FieldOffsets offsets, List<Field> fields) {
        Descriptor type = owner.descriptor();
        String prefix = path.isEmpty() ? "" : path + ".";
        List<Field> own = new ArrayList<>();
        offsets.impliedIn(owner).forEach(field -> own.add(new Field(prefix + field.name(), field.name(), depth, owner, -1, field.span(), Optional.of(field.bits()))));
        for (int slot = 0; slot < Reflection.slotCount(owner); slot++) {
            Optional<FieldOffsets.Span> span = offsets.of(owner, slot);
            boolean item = type.kind() == Kind.LIST;
            String name = item ? "[" + slot + "]" : type.memberAt(slot).name();
            if (Reflection.has(owner, slot) && (span.isPresent() || isCutShort(owner, slot, offsets))) {
                int start = own.stream().mapToInt(field -> field.span().offset() + field.span().width()).max().orElse(0);
                own.add(new Field((item ? path : prefix) + name, name, depth, owner, slot, span.orElseGet(() -> new FieldOffsets.Span(start, 0)), Optional.empty()));
            }
        }
        own.sort(Comparator.comparingInt(field -> field.span().offset()));
        for (Field field : own) {
            fields.add(field);
            field.group().ifPresent(group -> collect(group, field.path(), depth + 1, offsets, fields));
        }
    }

    /** A group that a failure or an error branch ended has no span, while fields inside it do. */
    private static boolean isCutShort(Message owner, int slot, FieldOffsets offsets) {
        return !owner.descriptor().memberAt(slot).type().kind().isScalar() && Reflection.getPart(owner, slot) instanceof Message group
                && IntStream.range(0, Reflection.slotCount(group)).anyMatch(inner -> Reflection.has(group, inner) && (offsets.of(group, inner).isPresent() || isCutShort(group, inner, offsets)));
    }
}
