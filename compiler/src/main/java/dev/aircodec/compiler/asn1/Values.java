package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.Components.Field;
import dev.aircodec.compiler.asn1.Scope.ValueIn;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Works out what a written value is, given its type. */
final class Values {

    private final Scope scope;
    private final boolean checked;

    private Values(Scope scope, boolean checked) {
        this.scope = scope;
        this.checked = checked;
    }

    /** Evaluates a value that must meet its type's constraints. */
    static Value checked(ValueNode node, Scope scope, Resolved type) {
        return new Values(scope, true).evaluate(node, type);
    }

    /** Evaluates a value without looking at constraints, which may be what it is part of. */
    static Value unchecked(ValueNode node, Scope scope, Resolved type) {
        return new Values(scope, false).evaluate(node, type);
    }

    static BigInteger integer(ValueNode node, Scope scope) {
        Resolved integer = Resolved.of(new TypeNode.IntegerNode(List.of(), node.location()), scope);
        return ((Value.Whole) unchecked(node, scope, integer)).value();
    }

    static SpecError mismatch(ValueNode node, Resolved type) {
        String keyword = type.node() instanceof TypeNode.IntegerNode ? "INTEGER" : type.keyword();
        return new SpecError(node.location(), "this is not a value of " + keyword);
    }

    private Value evaluate(ValueNode node, Resolved type) {
        Value value;
        if (type.isOpen()) {
            value = open(node);
        } else if (node instanceof ValueNode.Name name) {
            value = named(name, type);
        } else if (node instanceof ValueNode.FromObject field) {
            ValueIn target = ObjectSets.valueOf(field, scope);
            value = scope.linker()
                    .acyclic(new Object(), node.location(), () -> unchecked(target.node(), target.scope(), type));
        } else if (type.node() instanceof TypeNode.Structured || type.node() instanceof TypeNode.ListOf) {
            value = new Value.Components(Collections.unmodifiableSortedMap(components(node, type)));
        } else {
            value = Literals.evaluate(node, scope, type).orElseThrow(() -> mismatch(node, type));
        }
        if (checked) {
            Constraints.check(value, type, node.location());
        }
        return value;
    }

    /** The 1988 notation gives ANY a value without its type, so only what has one can be checked. */
    private Value open(ValueNode node) {
        if (node instanceof ValueNode.Typed typed) {
            evaluate(typed.value(), Resolved.of(typed.type(), scope));
        } else if (node instanceof ValueNode.Name name && lookUp(name, scope).isEmpty()) {
            throw scope.linker().unknown(scope.module(), name.module(), name.name(), List.of());
        }
        return new Value.Open();
    }

    private Value named(ValueNode.Name name, Resolved type) {
        List<String> identifiers = identifiers(type);
        int index =
                name.module().isPresent() ? -1 : identifiers.indexOf(name.name().text());
        if (index >= 0) {
            return type.node() instanceof TypeNode.IntegerNode integer
                    ? scope.linker()
                            .acyclic(
                                    integer.names().get(index),
                                    name.location(),
                                    () -> new Value.Whole(integer(
                                            integer.names().get(index).value().orElseThrow(), type.scope())))
                    : Value.Whole.of(index);
        }
        ValueIn target = lookUp(name, scope)
                .orElseThrow(() -> scope.linker().unknown(scope.module(), name.module(), name.name(), identifiers));
        Resolved own = Resolved.of(target.type());
        if (!sameKind(own, type)) {
            throw mismatch(name, type);
        }
        // Named numbers belong to the value's own type; indexes of items and components to the one that is asked for.
        Resolved governor =
                own.node() instanceof TypeNode.IntegerNode || own.node() instanceof TypeNode.BitStringNode ? own : type;
        return scope.linker()
                .acyclic(target.node(), name.location(), () -> unchecked(target.node(), target.scope(), governor));
    }

    /** Finds the value that a dummy or a value reference stands for. */
    static Optional<ValueIn> lookUp(ValueNode.Name name, Scope scope) {
        Optional<Scope.Binding> dummy = scope.binding(name.module(), name.name());
        if (dummy.isPresent()) {
            return Optional.of(dummy.get().value().orElseThrow(() -> dummy.get().isNo("value", name.name())));
        }
        return scope.find(name.module(), name.name()).map(symbol -> {
            if (!(symbol.assignment() instanceof ModuleNode.ValueAssignment assignment)) {
                throw new SpecError(
                        name.location(), "'" + name.name().text() + "' is an information object, and not a value");
            }
            Scope home = Scope.of(scope.linker(), symbol.module());
            return new ValueIn(assignment.value(), home, new Scope.TypeIn(assignment.type(), home));
        });
    }

    private static List<String> identifiers(Resolved type) {
        if (type.node() instanceof TypeNode.IntegerNode integer) {
            return integer.names().stream().map(named -> named.name().text()).toList();
        }
        if (type.node() instanceof TypeNode.Enumerated enumerated) {
            return NamedValues.enumeration(enumerated, type.scope()).items().stream()
                    .map(Type.Item::name)
                    .toList();
        }
        return List.of();
    }

    private static boolean sameKind(Resolved a, Resolved b) {
        return a.node() instanceof TypeNode.Simple simple
                ? b.is(simple.primitive())
                : a.node().getClass() == b.node().getClass();
    }

    private SortedMap<Integer, Value> components(ValueNode node, Resolved type) {
        SortedMap<Integer, Value> values = new TreeMap<>();
        if (node instanceof ValueNode.Chosen chosen && type.is(TypeNode.Structure.CHOICE)) {
            put(values, Components.ordered(type), chosen.alternative(), chosen.value());
        } else if (!(node instanceof ValueNode.Braced braced) || type.is(TypeNode.Structure.CHOICE)) {
            throw mismatch(node, type);
        } else if (type.node() instanceof TypeNode.ListOf list) {
            for (List<ValueNode> group : braced.groups()) {
                if (group.size() > (list.itemName().isPresent() ? 2 : 1)) {
                    throw new SpecError(group.get(1).location(), "expected ',' between the items");
                }
                values.put(
                        values.size(), evaluate(group.get(group.size() - 1), Resolved.of(list.item(), type.scope())));
            }
        } else {
            members(braced, Components.ordered(type), values);
        }
        return values;
    }

    private void members(ValueNode.Braced node, List<Field> fields, SortedMap<Integer, Value> values) {
        for (List<ValueNode> group : node.groups()) {
            if (group.size() != 2 || !(group.get(0) instanceof ValueNode.Name name)) {
                throw new SpecError(group.get(0).location(), "expected a member's name and its value");
            }
            put(values, fields, name.name(), group.get(1));
        }
        Set<Integer> sent = new HashSet<>(Set.of(-1));
        values.keySet().forEach(index -> sent.add(fields.get(index).addition()));
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (!field.node().optional() && sent.contains(field.addition()) && !values.containsKey(i)) {
                throw new SpecError(node.location(), "this value lacks the mandatory member '" + field.name() + "'");
            }
        }
    }

    private void put(Map<Integer, Value> values, List<Field> fields, Token name, ValueNode value) {
        int index = Components.indexOf(fields, name);
        if (values.put(index, evaluate(value, Resolved.of(fields.get(index).type()))) != null) {
            throw new SpecError(name.location(), "'" + name.text() + "' is given twice");
        }
    }
}
