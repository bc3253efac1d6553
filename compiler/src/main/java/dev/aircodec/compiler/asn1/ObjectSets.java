package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.Argument;
import dev.aircodec.compiler.asn1.syntax.ClassNode;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.ObjectNode;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.source.SpecError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out information object classes, objects and sets (X.681). */
final class ObjectSets {
    static final String NO_BRACES = "a set stands in braces of its own; they are taken to be there";

    private ObjectSets() {}

    /** A class, where it was written. */
    record ClassIn(ClassNode node, Scope scope) {}

    /** A setting or an actual parameter, where it was written. */
    record ArgumentIn(Argument argument, Scope scope) {}

    /**
     * An object.
     *
     * @param key the same for the same object
     */
    record InformationObject(
            Optional<String> name, ClassIn objectClass, Map<String, Argument> settings, Scope scope, String key) {
        /** Returns a field's setting, or its DEFAULT. */
        Optional<ArgumentIn> setting(Token field) {
            return Optional.ofNullable(settings.get(field.text()))
                    .map(own -> new ArgumentIn(own, scope))
                    .or(() -> objectClass
                            .node()
                            .field(field)
                            .fallback()
                            .map(fallback -> new ArgumentIn(fallback, objectClass.scope())));
        }

        ArgumentIn required(Token field) {
            return setting(field)
                    .orElseThrow(
                            () -> new SpecError(field.location(), "the object does not set '&" + field.text() + "'"));
        }
    }

    /** Returns the class that a name stands for, or nothing if it is a type. */
    static Optional<ClassIn> classOf(TypeNode node, Scope scope) {
        if (!(node instanceof TypeNode.Named named) || !named.mayBeClass()) {
            return Optional.empty();
        }
        Optional<Scope.Binding> dummy = scope.binding(named.module(), named.name());
        if (dummy.isPresent()) {
            return dummy.get().type().flatMap(type -> classOf(type.node(), type.scope()));
        }
        return scope.find(named.module(), named.name())
                .flatMap(symbol -> symbol.assignment() instanceof ModuleNode.ClassAssignment definition
                        ? Optional.of(new ClassIn(definition.node(), scope.enter(symbol, named)))
                        : symbol.assignment() instanceof ModuleNode.TypeAssignment alias
                                        && alias.type() instanceof TypeNode.Named other
                                        && other.mayBeClass()
                                ? scope.linker()
                                        .acyclic(
                                                alias,
                                                named.location(),
                                                () -> classOf(alias.type(), scope.enter(symbol, named)))
                                : Optional.empty());
    }

    /** Returns the type that {@code CLASS.&field} or {@code object.&Field} stands for, or nothing for an open type. */
    static Optional<Scope.TypeIn> typeOf(TypeNode.FromField node, Scope scope) {
        Token last = node.fields().get(node.fields().size() - 1);
        if (node.base().name().kind() == Token.Kind.LOWER) {
            InformationObject object = single(node.base(), node.fields(), scope);
            if (object.objectClass().node().field(last).isType()) {
                return Optional.of(new Scope.TypeIn(
                        object.required(last).argument().asType(),
                        object.required(last).scope()));
            }
        }
        ClassIn owner = ownerOfLastField(node, scope);
        return owner.node().field(last).governor().map(governor -> new Scope.TypeIn(governor, owner.scope()));
    }

    /** Returns the value that {@code object.&field} stands for. */
    static Scope.ValueIn valueOf(ValueNode.FromObject node, Scope scope) {
        Token last = node.fields().get(node.fields().size() - 1);
        InformationObject object = single(node.base(), node.fields(), scope);
        TypeNode governor = object.objectClass()
                .node()
                .field(last)
                .governor()
                .orElseThrow(() -> new SpecError(last.location(), "this field is not a value of a fixed type"));
        return new Scope.ValueIn(
                object.required(last).argument().asValue(),
                object.required(last).scope(),
                new Scope.TypeIn(governor, object.objectClass().scope()));
    }

    /** Returns the class of the objects that a field is taken from. */
    static ClassIn baseClass(TypeNode.FromField node, Scope scope) {
        return classOf(node.base(), scope).orElseGet(() -> governorOf(node.base(), scope));
    }

    /** Returns the objects of a set, each once. */
    static List<InformationObject> objects(ObjectNode node, Scope scope, ClassIn objectClass) {
        Map<String, InformationObject> objects = new LinkedHashMap<>();
        if (node instanceof ObjectNode.Defined defined) {
            return List.of(new InformationObject(
                    Optional.empty(),
                    objectClass,
                    defined.settings().asSettings(objectClass.node()),
                    scope,
                    scope.keyOf(defined.settings().location())));
        } else if (node instanceof ObjectNode.Union union) {
            union.parts()
                    .forEach(part -> objects(part, scope, objectClass)
                            .forEach(object -> objects.putIfAbsent(object.key(), object)));
        } else if (node instanceof ObjectNode.Filtered filtered) {
            List<String> others = objects(filtered.other(), scope, objectClass).stream()
                    .map(InformationObject::key)
                    .toList();
            return objects(filtered.base(), scope, objectClass).stream()
                    .filter(object -> others.contains(object.key()) == filtered.kept())
                    .toList();
        } else if (node instanceof ObjectNode.Named named) {
            for (InformationObject object : through(named(named.name(), scope), named.fields())) {
                if (!object.objectClass().node().equals(objectClass.node())) {
                    throw new SpecError(named.name().location(), "this is of another class than is asked for");
                }
                objects.putIfAbsent(object.key(), object);
            }
        }
        return List.copyOf(objects.values());
    }

    /** Returns the objects that an assignment or a parameter gives. A capital says that it is a set. */
    static List<InformationObject> written(Token name, ArgumentIn body, ClassIn objectClass) {
        return objects(
                name.kind() == Token.Kind.LOWER ? body.argument().asObject() : set(body.argument(), body.scope()),
                body.scope(),
                objectClass);
    }

    /** Parses a set, which the standards now and then write without its braces, or as {@code {}}. */
    static ObjectNode set(Argument written, Scope scope) {
        Argument set = scope.braced(written);
        if (set.tokens().get(1).is("}")) {
            scope.linker().warn(set.location(), "an empty set is written {...}");
        }
        return set.asObjectSet();
    }

    static boolean namesObjects(TypeNode.Named name, Scope scope) {
        return scope.binding(name.module(), name.name())
                .map(dummy -> dummy.objects().isPresent())
                .orElseGet(() -> scope.find(name.module(), name.name())
                        .filter(symbol -> symbol.assignment() instanceof ModuleNode.ObjectAssignment)
                        .isPresent());
    }

    static ClassIn requireClass(TypeNode governor, Scope scope) {
        return classOf(governor, scope).orElseThrow(() -> {
            Resolved.of(governor, scope);
            return new SpecError(governor.location(), "this is not an information object class");
        });
    }

    private static ClassIn ownerOfLastField(TypeNode.FromField node, Scope scope) {
        ClassIn owner = baseClass(node, scope);
        for (Token field : node.fields().subList(0, node.fields().size() - 1)) {
            owner = classOfField(owner, field);
        }
        return owner;
    }

    private static ClassIn classOfField(ClassIn owner, Token field) {
        return owner.node()
                .field(field)
                .governor()
                .flatMap(governor -> classOf(governor, owner.scope()))
                .orElseThrow(() -> new SpecError(field.location(), "this field holds no objects"));
    }

    private static InformationObject single(TypeNode.Named base, List<Token> fields, Scope scope) {
        List<InformationObject> found = through(named(base, scope), fields.subList(0, fields.size() - 1));
        if (found.size() != 1) {
            throw new SpecError(base.location(), "this is not one object");
        }
        return found.get(0);
    }

    private static List<InformationObject> through(List<InformationObject> objects, List<Token> fields) {
        return fields.isEmpty()
                ? objects
                : through(
                        objects.stream()
                                .flatMap(object -> object.setting(fields.get(0)).stream()
                                        .flatMap(setting -> written(
                                                fields.get(0),
                                                setting,
                                                classOfField(object.objectClass(), fields.get(0)))
                                                .stream()))
                                .toList(),
                        fields.subList(1, fields.size()));
    }

    private static List<InformationObject> named(TypeNode.Named name, Scope scope) {
        ClassIn objectClass = governorOf(name, scope);
        Optional<Scope.Binding> dummy = scope.binding(name.module(), name.name());
        if (dummy.isPresent()) {
            return written(name.name(), dummy.get().objects().orElseThrow().body(), objectClass);
        }
        Linker.Symbol symbol = scope.find(name.module(), name.name()).orElseThrow();
        ArgumentIn body =
                new ArgumentIn(((ModuleNode.ObjectAssignment) symbol.assignment()).body(), scope.enter(symbol, name));
        List<InformationObject> objects = scope.linker()
                .acyclic(
                        name.arguments().isEmpty() ? symbol.assignment() : new Object(),
                        name.location(),
                        () -> written(name.name(), body, objectClass));
        return name.name().kind() == Token.Kind.UPPER
                ? objects
                : objects.stream()
                        .map(object -> new InformationObject(
                                Optional.of(name.name().text()),
                                objectClass,
                                object.settings(),
                                object.scope(),
                                object.key()))
                        .toList();
    }

    private static ClassIn governorOf(TypeNode.Named name, Scope scope) {
        Optional<Scope.Binding> dummy = scope.binding(name.module(), name.name());
        if (dummy.isPresent()
                && (dummy.get().equals(Scope.Binding.OPEN) || dummy.get().equals(Scope.Binding.LEFT_OUT))) {
            throw dummy.get().isNo("object", name.name());
        }
        SpecError noObject = new SpecError(
                name.location(), "'" + name.name().text() + "' is not a class, an information object or a set of them");
        if (dummy.isPresent()) {
            return dummy.get().objects().orElseThrow(() -> noObject).objectClass();
        }
        Linker.Symbol symbol = scope.find(name.module(), name.name())
                .orElseThrow(() -> scope.linker()
                        .unknown(
                                scope.module(),
                                name.module(),
                                name.name(),
                                scope.bindings().keySet()));
        if (!(symbol.assignment() instanceof ModuleNode.ObjectAssignment assignment)) {
            throw noObject;
        }
        return requireClass(assignment.governor(), scope.enter(symbol, name));
    }
}
