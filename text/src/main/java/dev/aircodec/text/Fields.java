package dev.aircodec.text;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Reflection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Shows where the fields of a message lay. The message's code must have been generated to record offsets. */
public final class Fields {
    private final Message message;
    private final Nesting nesting;
    private final List<Field> fields = new ArrayList<>();

    private Fields(Message message, Nesting nesting) {
        this.message = message;
        this.nesting = nesting;
    }

    /** Lists a message's fields in the order of their bits, each group before what it holds. */
    public static Fields of(Message message, FieldOffsets offsets, Nesting nesting) {
        Fields all = new Fields(message, nesting);
        all.collect(message, "", 0, offsets, 0);
        return all;
    }

    /** Returns {@code {"fields": [{"path": ..., "offset": ..., "width": ..., "value": ...}, ...]}} as one line. */
    public String json() {
        return Json.print(out -> {
            out.writeStartObject();
            out.writeArrayFieldStart("fields");
            for (Field field : fields) {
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
    public String tree(byte[] encoding, boolean coloured) {
        return new Tree(encoding, coloured).print(message, fields);
    }

    /** Returns the tree of a decode that failed, and then marks the bits of the fault. */
    public String tree(byte[] encoding, boolean coloured, DecodeException fault) {
        return tree(encoding, coloured) + new Tree(encoding, coloured).mark(fault);
    }

    private void collect(Message owner, String path, int depth, FieldOffsets offsets, int origin) {
        Descriptor type = owner.descriptor();
        String prefix = path.isEmpty() ? "" : path + ".";
        boolean item = type.kind() == Kind.LIST;
        List<Field> own = new ArrayList<>();
        offsets.impliedIn(owner)
                .forEach(field -> own.add(new Field(
                        prefix + field.name(),
                        field.name(),
                        depth,
                        owner,
                        -1,
                        moved(field.span(), origin),
                        Optional.of(field.bits()))));
        for (int slot = 0; slot < Reflection.slotCount(owner); slot++) {
            int index = slot;
            String name = item ? "[" + slot + "]" : type.memberAt(slot).name();
            offsets.of(owner, slot)
                    .filter(span -> Reflection.has(owner, index))
                    .or(() -> Field.groupAt(owner, index)
                            .flatMap(group -> startOf(group, offsets))
                            .map(start -> new FieldOffsets.Span(start, 0)))
                    .ifPresent(span -> own.add(new Field(
                            (item ? path : prefix) + name,
                            name,
                            depth,
                            owner,
                            index,
                            moved(span, origin),
                            Optional.empty())));
        }
        own.sort(Comparator.comparingInt(field -> field.span().offset()));
        for (Field field : own) {
            fields.add(field);
            field.group().ifPresent(group -> collect(group, field.path(), depth + 1, offsets, origin));
            if (field.implied().isEmpty()
                    && (field.type().kind() == Kind.OCTETS || field.type().kind() == Kind.BITS)) {
                carried(field);
            }
        }
    }

    /** A string's contents are the last bits of its field. */
    private void carried(Field string) {
        Part contents = Reflection.getPart(string.owner(), string.slot());
        int origin = string.span().offset()
                + string.span().width()
                - (contents instanceof OctetString octets ? 8 * octets.length() : ((BitString) contents).length());
        nesting.open(string.owner(), string.slot())
                .ifPresent(
                        inner -> collect(inner.message(), string.path(), string.depth() + 1, inner.offsets(), origin));
    }

    /** A group that a failure or an error branch ended has no span, while fields inside it do. */
    private static Optional<Integer> startOf(Message group, FieldOffsets offsets) {
        Optional<Integer> start = offsets.startOf(group).stream().boxed().findFirst();
        for (int slot = 0; start.isEmpty() && slot < Reflection.slotCount(group); slot++) {
            Optional<Message> inner = Field.groupAt(group, slot);
            start = inner.isPresent() ? startOf(inner.get(), offsets) : start;
        }
        return start;
    }

    private static FieldOffsets.Span moved(FieldOffsets.Span span, int by) {
        return new FieldOffsets.Span(span.offset() + by, span.width());
    }
}
