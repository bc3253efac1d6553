package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.Scope.TypeIn;
import dev.aircodec.compiler.asn1.syntax.ConstraintNode;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The built-in type behind a type's names, tags and constraints.
 *
 * @param constraints in the order in which they apply
 * @param tags those that are written, the innermost first
 */
record Resolved(TypeNode node, Scope scope, List<ConstraintIn> constraints, List<TypeIn> tags) {
    private static final List<String> BUILT_IN_NAMES = Stream.concat(
                    Stream.of("BOOLEAN", "INTEGER", "ENUMERATED", "SEQUENCE", "CHOICE", "NULL", "REAL"),
                    Arrays.stream(TextKind.values()).map(TextKind::keyword))
            .toList();

    /** A constraint, where it was written. */
    record ConstraintIn(ConstraintNode node, Scope scope, Location location) {}

    /** What a name or a selection stands for, and the assignment that says so, if one does. */
    record Target(TypeIn type, Optional<Linker.Symbol> symbol) {}

    static Resolved of(TypeIn type) {
        return of(type.node(), type.scope());
    }

    static Resolved of(TypeNode node, Scope scope) {
        if (node instanceof TypeNode.Tagged tagged) {
            Resolved inner = of(tagged.type(), scope);
            return new Resolved(
                    inner.node,
                    inner.scope,
                    inner.constraints,
                    Stream.concat(inner.tags.stream(), Stream.of(new TypeIn(node, scope)))
                            .toList());
        }
        if (node instanceof TypeNode.Constrained constrained) {
            Resolved inner = of(constrained.type(), scope);
            if (scope.lacksParameterOf(constrained.location()) || isBareSet(constrained, scope)) {
                return inner;
            }
            List<ConstraintIn> all = new ArrayList<>(inner.constraints);
            all.add(new ConstraintIn(constrained.constraint(), scope, constrained.location()));
            return new Resolved(inner.node, inner.scope, all, inner.tags);
        }
        if (node instanceof TypeNode.Named named) {
            Target target = target(named, scope);
            // "Same { Same { T } }" passes one body twice without a cycle, but no use of a name.
            return target.symbol().isEmpty() || !named.arguments().isEmpty()
                    ? scope.linker().acyclic(new Object(), named.location(), () -> of(target.type()))
                    : scope.linker().acyclic(named, named.location(), () -> of(target.type()));
        }
        if (node instanceof TypeNode.Selection selection) {
            return scope.linker().acyclic(node, node.location(), () -> of(selected(selection, scope)));
        }
        Optional<TypeIn> field =
                node instanceof TypeNode.FromField from ? ObjectSets.typeOf(from, scope) : Optional.empty();
        return field.isPresent()
                ? scope.linker().acyclic(new Object(), node.location(), () -> of(field.get()))
                : new Resolved(node, scope, List.of(), List.of());
    }

    static Target target(TypeNode.Named name, Scope scope) {
        Optional<Scope.Binding> dummy = scope.binding(name.module(), name.name());
        if (dummy.isPresent()) {
            return new Target(
                    dummy.get().type().orElseThrow(() -> dummy.get().isNo("type", name.name())), Optional.empty());
        }
        Optional<Linker.Symbol> symbol = scope.find(name.module(), name.name());
        if (symbol.isEmpty()) {
            return new Target(new TypeIn(builtIn(name, scope), scope), symbol);
        }
        if (!(symbol.get().assignment() instanceof ModuleNode.TypeAssignment assignment)) {
            throw new SpecError(name.location(), "'" + name.name().text() + "' is not a type");
        }
        return new Target(new TypeIn(assignment.type(), scope.enter(symbol.get(), name)), symbol);
    }

    static TypeIn selected(TypeNode.Selection selection, Scope scope) {
        Resolved choice = of(selection.choice(), scope);
        if (!choice.is(TypeNode.Structure.CHOICE)) {
            throw new SpecError(selection.choice().location(), "only a CHOICE has alternatives to select");
        }
        List<Components.Field> alternatives = Components.written(choice);
        return alternatives
                .get(Components.indexOf(alternatives, selection.alternative()))
                .type();
    }

    boolean isOpen() {
        return node instanceof TypeNode.FromField || is(TypeNode.Primitive.ANY);
    }

    boolean is(TypeNode.Structure structure) {
        return node instanceof TypeNode.Structured structured && structured.structure() == structure;
    }

    boolean is(TypeNode.Primitive primitive) {
        return node instanceof TypeNode.Simple simple && simple.primitive() == primitive;
    }

    /** Names the built-in type for an error message. */
    String keyword() {
        return node.location().text() + (node instanceof TypeNode.ListOf ? " OF" : "");
    }

    /** {@code CLASS.&field (Set)} is a table constraint that has lost its braces. */
    private static boolean isBareSet(TypeNode.Constrained node, Scope scope) {
        if (node.type() instanceof TypeNode.FromField
                && node.constraint() instanceof ConstraintNode.Includes includes
                && includes.type() instanceof TypeNode.Named set
                && ObjectSets.namesObjects(set, scope)) {
            scope.linker().warn(set.location(), ObjectSets.NO_BRACES);
            return true;
        }
        return false;
    }

    private static TypeNode builtIn(TypeNode.Named name, Scope scope) {
        String text = name.name().text();
        if (text.equals("ANY")) {
            return new TypeNode.Simple(TypeNode.Primitive.ANY, name.location());
        }
        if (text.equals("TIME")) {
            throw new SpecError(
                    name.location(), "TIME is not supported; DATE, TIME-OF-DAY, DATE-TIME and DURATION are");
        }
        List<String> candidates = new ArrayList<>(BUILT_IN_NAMES);
        candidates.addAll(scope.bindings().keySet());
        TextKind kind = TextKind.named(text)
                .orElseThrow(() -> scope.linker().unknown(scope.module(), name.module(), name.name(), candidates));
        return new TypeNode.TextNode(kind, name.location());
    }
}
