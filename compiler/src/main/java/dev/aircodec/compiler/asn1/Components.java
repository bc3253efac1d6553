package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.Scope.TypeIn;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** The members of a SEQUENCE or SET, or the alternatives of a CHOICE. */
final class Components {
    private Components() {}

    /**
     * A component, with its place among the extension additions once COMPONENTS OF is expanded.
     *
     * @param ordinal its number for automatic tagging, which takes the root first
     */
    record Field(TypeNode.NamedType node, Scope scope, int addition, boolean grouped, int ordinal) {
        String name() {
            return node.name().text();
        }

        TypeIn type() {
            return new TypeIn(node.type(), scope);
        }
    }

    /** Returns the components in the model's order, in which the root of a SET or CHOICE is sorted by tag. */
    static List<Field> ordered(Resolved type) {
        List<Field> fields = written(type);
        return type.is(TypeNode.Structure.SEQUENCE) ? fields : Tags.canonicalOrder(fields, type);
    }

    /** Returns the index of the first of a type's fields that comes after a second extension marker, or else their number. */
    static int insertionPoint(Resolved type, List<Field> fields) {
        TypeNode.Structured node = (TypeNode.Structured) type.node();
        List<TypeNode.NamedType> after = new ArrayList<>();
        for (TypeNode.Entry entry :
                node.entries().subList(node.insertionPoint(), node.entries().size())) {
            // A fault in COMPONENTS OF has been reported with the fields.
            new ErrorCollector()
                    .attempt(() -> expand(entry.component(), type))
                    .ifPresent(found -> found.forEach(field -> after.add(field.node())));
        }
        return (int) fields.stream()
                .takeWhile(field -> !after.contains(field.node()))
                .count();
    }

    /** Returns the components as they are written, with COMPONENTS OF expanded. */
    static List<Field> written(Resolved type) {
        boolean choice = type.is(TypeNode.Structure.CHOICE);
        List<Field> fields = new ArrayList<>();
        int addition = -1;
        int lastGroup = -1;
        for (TypeNode.Entry entry : ((TypeNode.Structured) type.node()).entries()) {
            for (Field field : expand(entry.component(), type)) {
                // X.691 23.8: version brackets mean nothing in a CHOICE.
                boolean grouped = entry.grouped() && !choice;
                if (entry.addition() >= 0 && !(grouped && entry.addition() == lastGroup)) {
                    addition++;
                }
                lastGroup = entry.addition();
                fields.add(new Field(field.node(), field.scope(), entry.addition() < 0 ? -1 : addition, grouped, 0));
            }
        }
        int[] next = {
            0, (int) fields.stream().filter(field -> field.addition() < 0).count()
        };
        fields.replaceAll(field -> new Field(
                field.node(), field.scope(), field.addition(), field.grouped(), next[field.addition() < 0 ? 0 : 1]++));
        return fields;
    }

    static int indexOf(List<Field> fields, Token name) {
        List<String> names = fields.stream().map(Field::name).toList();
        int index = names.indexOf(name.text());
        if (index < 0) {
            throw new SpecError(
                    name.location(),
                    "the type has no component '" + name.text() + "'" + Suggestions.didYouMean(name.text(), names));
        }
        return index;
    }

    private static List<Field> expand(TypeNode.Component component, Resolved owner) {
        if (component instanceof TypeNode.NamedType named) {
            return List.of(new Field(named, owner.scope(), -1, false, 0));
        }
        TypeNode source = ((TypeNode.ComponentsOf) component).type();
        Resolved included = Resolved.of(source, owner.scope());
        if (!included.is(((TypeNode.Structured) owner.node()).structure())) {
            throw new SpecError(
                    source.location(), "COMPONENTS OF needs a " + owner.keyword() + ", not " + included.keyword());
        }
        return owner.scope()
                .linker()
                .acyclic(
                        component,
                        source.location(),
                        () -> written(included).stream()
                                .filter(field -> field.addition() < 0)
                                .toList());
    }
}
