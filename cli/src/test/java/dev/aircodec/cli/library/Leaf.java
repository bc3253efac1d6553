package dev.aircodec.cli.library;

import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A field of the library that holds no others.
 *
 * @param element the message's member that it lies in, which for a table is the IE
 * @param group the names of the members around it, from the message's on
 * @param type that of the record or choice that holds it
 * @param value a number, or text; empty for other strings
 * @param meaning its meaning or the name of its value; empty if it has neither
 */
record Leaf(
        String element,
        List<String> group,
        String type,
        String name,
        int start,
        int end,
        Kind kind,
        String value,
        String meaning) {
    /** Lists the leaves in the order of their bits. Of the implied fields, only spare bits count. */
    static List<Leaf> in(Decoded decoded) {
        List<Leaf> leaves = new ArrayList<>();
        collect(decoded.message(), List.of(), decoded.offsets(), leaves);
        leaves.sort(Comparator.comparingInt(Leaf::start));
        return leaves;
    }

    boolean isSpare() {
        return name.startsWith("spare") || name.startsWith("$spare");
    }

    /** Is the same wherever the type is used, so that an IE counts once. */
    String key() {
        return type + " . " + name;
    }

    private static void collect(Message owner, List<String> path, FieldOffsets offsets, List<Leaf> leaves) {
        for (FieldOffsets.Implied field : offsets.impliedIn(owner)) {
            if (field.name().startsWith("spare") && !path.isEmpty()) {
                leaves.add(at(owner, path, field.name(), field.span(), Kind.BITS, "", ""));
            }
        }
        boolean list = owner.descriptor().kind() == Kind.LIST;
        for (int slot = 0; slot < Reflection.slotCount(owner); slot++) {
            if (!Reflection.has(owner, slot)) {
                continue;
            }
            Descriptor type = owner.descriptor().memberAt(slot).type();
            List<String> inner = new ArrayList<>(path);
            if (!list) {
                inner.add(owner.descriptor().memberAt(slot).name());
            }
            FieldOffsets.Span span = offsets.of(owner, slot).orElse(null);
            if (!type.kind().isScalar() && Reflection.getPart(owner, slot) instanceof Message group) {
                collect(group, inner, offsets, leaves);
            } else if (span != null && span.width() > 0 && type.kind() != Kind.NULL && inner.size() > 1) {
                String value = valueOf(owner, slot, type);
                String meaning = Reflection.getMeaning(owner, slot).orElseGet(() -> nameOf(value, type));
                String name = inner.remove(inner.size() - 1);
                leaves.add(at(owner, inner, name, span, type.kind(), value, meaning));
            }
        }
    }

    private static Leaf at(
            Message owner,
            List<String> path,
            String name,
            FieldOffsets.Span span,
            Kind kind,
            String value,
            String meaning) {
        String element = path.size() > 1 ? path.get(1) : name;
        return new Leaf(
                element,
                path,
                owner.descriptor().name(),
                name,
                span.offset(),
                span.offset() + span.width(),
                kind,
                value,
                meaning);
    }

    private static String valueOf(Message owner, int slot, Descriptor type) {
        if (type.kind().isScalar() && type.kind() != Kind.ENUMERATED) {
            return Long.toString(Reflection.getScalar(owner, slot));
        }
        return type.kind() == Kind.TEXT ? Reflection.getPart(owner, slot).toString() : "";
    }

    private static String nameOf(String value, Descriptor type) {
        for (Map.Entry<String, BigInteger> name : type.names().entrySet()) {
            if (name.getValue().toString().equals(value)) {
                return name.getKey();
            }
        }
        return "";
    }
}
