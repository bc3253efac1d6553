package dev.aircodec.compiler.asn1;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.asn1.Components.Field;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.TypeNode.TagClass;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The canonical order of tags (8.6), which PER gives to the root of a SET or CHOICE (X.691 21 and 23.3). */
final class Tags {
    private Tags() {}

    private record Tag(TagClass tagClass, BigInteger number) implements Comparable<Tag> {
        static Tag of(TagClass tagClass, int number) {
            return new Tag(tagClass, BigInteger.valueOf(number));
        }

        @Override
        public int compareTo(Tag other) {
            return Comparator.comparing(Tag::tagClass)
                    .thenComparing(Tag::number)
                    .compare(this, other);
        }

        @Override
        public String toString() {
            return "[" + (tagClass == TagClass.CONTEXT ? "" : tagClass + " ") + number + "]";
        }
    }

    /** Returns the root in canonical order, and then the additions as they are written. */
    static List<Field> canonicalOrder(List<Field> fields, Resolved owner) {
        List<Field> ordered = new ArrayList<>(
                fields.stream().filter(field -> field.addition() < 0).toList());
        if (!taggedAutomatically(owner)) {
            Map<Tag, Field> users = new HashMap<>();
            Map<String, Tag> least = new HashMap<>();
            for (Field field : fields) {
                Resolved type = Resolved.of(field.type());
                least.put(field.name(), Collections.min(outermost(type, false)));
                outermost(type, true).forEach(tag -> claim(users, tag, field));
            }
            ordered.sort(Comparator.comparing(field -> requireNonNull(least.get(field.name()))));
        }
        fields.stream().filter(field -> field.addition() >= 0).forEach(ordered::add);
        return ordered;
    }

    private static void claim(Map<Tag, Field> users, Tag tag, Field field) {
        Field earlier = users.put(tag, field);
        if (earlier != null && !earlier.name().equals(field.name())) {
            throw new SpecError(
                    field.node().name().location(),
                    "'" + field.name() + "' and '" + earlier.name() + "' both have the tag " + tag
                            + "; give them different tags, or give the module AUTOMATIC TAGS");
        }
    }

    /** 25.3 and 29.2: one written tag turns automatic tagging off. */
    private static boolean taggedAutomatically(Resolved type) {
        return type.scope().module().node().automaticTags()
                && ((TypeNode.Structured) type.node())
                        .entries().stream()
                                .noneMatch(entry -> entry.component() instanceof TypeNode.NamedType named
                                        && named.type() instanceof TypeNode.Tagged);
    }

    /** Returns a type's tag, or for a CHOICE without one, those of its alternatives. */
    private static List<Tag> outermost(Resolved type, boolean withAdditions) {
        if (type.tag().isPresent()) {
            TypeNode.Tagged tagged = (TypeNode.Tagged) type.tag().get().node();
            return List.of(new Tag(
                    tagged.tagClass(),
                    Values.integer(tagged.number(), type.tag().get().scope())));
        }
        if (!type.is(TypeNode.Structure.CHOICE)) {
            return List.of(Tag.of(TagClass.UNIVERSAL, universal(type.node())));
        }
        List<Field> alternatives = Components.written(type).stream()
                .filter(field -> withAdditions || field.addition() < 0)
                .toList();
        List<Tag> tags = new ArrayList<>();
        for (Field field : alternatives) {
            if (taggedAutomatically(type)) {
                tags.add(Tag.of(TagClass.CONTEXT, tags.size()));
            } else {
                Location use = field.node().type().location();
                tags.addAll(type.scope()
                        .linker()
                        .acyclic(field.node(), use, () -> outermost(Resolved.of(field.type()), withAdditions)));
            }
        }
        return tags;
    }

    private static int universal(TypeNode node) {
        if (node instanceof TypeNode.Simple simple) {
            return switch (simple.primitive()) {
                case BOOLEAN -> 1;
                case OCTET_STRING -> 4;
                case NULL -> 5;
                case OBJECT_IDENTIFIER -> 6;
                case REAL -> 9;
                case RELATIVE_OID -> 13;
            };
        }
        if (node instanceof TypeNode.Structured structured) {
            return structured.structure() == TypeNode.Structure.SET ? 17 : 16;
        }
        if (node instanceof TypeNode.ListOf list) {
            return list.set() ? 17 : 16;
        }
        if (node instanceof TypeNode.TextNode text) {
            return text.kind().tag();
        }
        return node instanceof TypeNode.IntegerNode ? 2 : node instanceof TypeNode.BitStringNode ? 3 : 10;
    }
}
