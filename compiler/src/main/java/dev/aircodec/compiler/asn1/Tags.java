package dev.aircodec.compiler.asn1;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tags (clauses 8 and 31): those that BER sends, and the order that PER gives the root of a SET or CHOICE by them. */
final class Tags {
    private static final int MAX_NUMBER = (1 << 23) - 1;

    private Tags() {}

    static Tagging of(Scope.TypeIn type) {
        return tagging(type, Optional.empty(), true);
    }

    /** Returns the tags of a component, which may be automatic. */
    static Tagging of(Components.Field field, Resolved owner) {
        return tagging(field.type(), automaticTag(field, owner), true);
    }

    /** Returns the root in canonical order (8.6), and then the additions as they are written. */
    static List<Components.Field> canonicalOrder(List<Components.Field> fields, Resolved owner) {
        List<Components.Field> ordered = new ArrayList<>(
                fields.stream().filter(field -> field.addition() < 0).toList());
        if (!taggedAutomatically(owner)) {
            Map<Tagging.Tag, Components.Field> users = new HashMap<>();
            Map<String, Tagging.Tag> least = new HashMap<>();
            for (Components.Field field : fields) {
                least.put(
                        field.name(),
                        tagging(field.type(), Optional.empty(), false).outermost().stream()
                                .min(Comparator.naturalOrder())
                                .orElse(new Tagging.Tag(Tagging.TagClass.UNIVERSAL, 0)));
                of(field.type()).outermost().forEach(tag -> claim(users, tag, field));
            }
            ordered.sort(Comparator.comparing(field -> requireNonNull(least.get(field.name()))));
        }
        fields.stream().filter(field -> field.addition() >= 0).forEach(ordered::add);
        return ordered;
    }

    private static void claim(Map<Tagging.Tag, Components.Field> users, Tagging.Tag tag, Components.Field field) {
        Components.Field earlier = users.put(tag, field);
        if (earlier != null && !earlier.name().equals(field.name())) {
            throw new SpecError(
                    field.node().name().location(),
                    "'" + field.name() + "' and '" + earlier.name() + "' both have the tag " + tag
                            + "; give them different tags, or give the module AUTOMATIC TAGS");
        }
    }

    /** 25.3 and 29.2: one written tag turns automatic tagging off. */
    private static boolean taggedAutomatically(Resolved type) {
        return type.scope().module().node().tagDefault() == TypeNode.TagMode.AUTOMATIC
                && ((TypeNode.Structured) type.node())
                        .entries().stream()
                                .noneMatch(entry -> entry.component() instanceof TypeNode.NamedType named
                                        && named.type() instanceof TypeNode.Tagged);
    }

    private static Optional<Tagging.Tag> automaticTag(Components.Field field, Resolved owner) {
        return taggedAutomatically(owner)
                ? Optional.of(new Tagging.Tag(Tagging.TagClass.CONTEXT, field.ordinal()))
                : Optional.empty();
    }

    private static Tagging tagging(Scope.TypeIn type, Optional<Tagging.Tag> automatic, boolean withAdditions) {
        Resolved resolved = Resolved.of(type);
        Deque<Tagging.Tag> tags = new ArrayDeque<>();
        boolean hasOwn = !resolved.isOpen() && !resolved.is(TypeNode.Structure.CHOICE);
        if (hasOwn) {
            tags.add(new Tagging.Tag(Tagging.TagClass.UNIVERSAL, universal(resolved.node())));
        }
        for (Scope.TypeIn written : resolved.tags()) {
            TypeNode.Tagged tagged = (TypeNode.Tagged) written.node();
            BigInteger number = Values.integer(tagged.number(), written.scope());
            if (!IntSet.range(0, MAX_NUMBER).contains(number)) {
                throw new SpecError(tagged.location(), "a tag's number must be in 0.." + MAX_NUMBER);
            }
            TypeNode.TagMode mode = tagged.mode()
                    .orElse(
                            isDummy(tagged.type(), written.scope())
                                    ? TypeNode.TagMode.EXPLICIT
                                    : written.scope().module().node().tagDefault());
            apply(tags, new Tagging.Tag(tagged.tagClass(), number.intValue()), mode == TypeNode.TagMode.EXPLICIT);
        }
        automatic.ifPresent(tag -> apply(tags, tag, isDummy(type.node(), type.scope())));
        List<Tagging.Tag> outermost =
                tags.isEmpty() ? alternativesTags(resolved, withAdditions) : List.of(tags.getFirst());
        Optional<Tagging.Tag> own = hasOwn ? Optional.of(tags.removeLast()) : Optional.empty();
        return new Tagging(List.copyOf(tags), own, outermost);
    }

    /** 31.2.7: a type without a tag of its own has none to be replaced. */
    private static void apply(Deque<Tagging.Tag> tags, Tagging.Tag tag, boolean explicit) {
        if (!explicit) {
            tags.pollFirst();
        }
        tags.addFirst(tag);
    }

    private static boolean isDummy(TypeNode node, Scope scope) {
        return node instanceof TypeNode.Named named
                && scope.binding(named.module(), named.name()).isPresent();
    }

    private static List<Tagging.Tag> alternativesTags(Resolved type, boolean withAdditions) {
        return type.isOpen()
                ? List.of()
                : Components.written(type).stream()
                        .filter(field -> withAdditions || field.addition() < 0)
                        .flatMap(field -> automaticTag(field, type)
                                .map(Stream::of)
                                .orElseGet(() -> type
                                        .scope()
                                        .linker()
                                        .acyclic(
                                                field.node(),
                                                field.node().type().location(),
                                                () -> tagging(field.type(), Optional.empty(), withAdditions))
                                        .outermost()
                                        .stream()))
                        .toList();
    }

    private static int universal(TypeNode node) {
        if (node instanceof TypeNode.Simple simple) {
            return switch (simple.primitive()) {
                case BOOLEAN -> 1;
                case OCTET_STRING, ANY -> 4;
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
