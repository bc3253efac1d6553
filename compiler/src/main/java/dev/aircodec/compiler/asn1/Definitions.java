package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.Scope.TypeIn;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.NamedNumber;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers the definitions: each type assignment, and then the types that those turn out to need. */
final class Definitions {
    private final ErrorCollector errors;
    private final TypeLowering types;
    private final Set<Definition.Id> known = new HashSet<>();
    private final Deque<Supplier<Definition>> pending = new ArrayDeque<>();

    private Definitions(ErrorCollector errors) {
        this.errors = errors;
        this.types = new TypeLowering(this, errors);
    }

    static Asn1FrontEnd.Lowered lower(Linker linker, ErrorCollector errors) {
        Definitions definitions = new Definitions(errors);
        List<NamedNumber> numbers = new ArrayList<>();
        for (Linker.Module module : linker.modules()) {
            Scope scope = Scope.of(linker, module);
            for (ModuleNode.Assignment assignment : module.assignments().values()) {
                if (assignment instanceof ModuleNode.ValueAssignment value) {
                    errors.attempt(() -> number(value, scope))
                            .flatMap(number -> number)
                            .ifPresent(numbers::add);
                } else if (assignment instanceof ModuleNode.TypeAssignment type && !isClass(type, scope)) {
                    definitions.declare(type, scope);
                } else if (assignment instanceof ModuleNode.FaultyAssignment faulty
                        && faulty.name().kind() == Token.Kind.UPPER) {
                    definitions.declareFaulty(faulty, module);
                } else if (assignment instanceof ModuleNode.ObjectAssignment objects
                        && objects.parameters().isEmpty()) {
                    errors.attempt(() -> ObjectSets.written(
                            objects.name(),
                            new ObjectSets.ArgumentIn(objects.body(), scope),
                            ObjectSets.requireClass(objects.governor(), scope)));
                }
            }
        }
        List<Definition> lowered = new ArrayList<>();
        Map<Definition.Id, Set<ErrorCollector.Entry>> faults = new HashMap<>();
        while (!definitions.pending.isEmpty()) {
            Set<ErrorCollector.Entry> met = new HashSet<>();
            Definition definition = errors.watching(met, definitions.pending.remove());
            lowered.add(definition);
            if (!met.isEmpty()) {
                faults.put(definition.id(), met);
            }
        }
        return new Asn1FrontEnd.Lowered(new Schema(lowered, numbers), faults, linker::isOmission);
    }

    /** Refers to a type assignment, or to an instance of it that is used at a site. */
    Type.Reference of(Linker.Symbol symbol, TypeIn body, String site) {
        ModuleNode.TypeAssignment assignment = (ModuleNode.TypeAssignment) symbol.assignment();
        List<Optional<String>> labels = body.scope().bindings().values().stream()
                .map(Scope.Binding::label)
                .toList();
        String name = assignment.name().text();
        if (!labels.isEmpty()) {
            name = labels.contains(Optional.<String>empty())
                    ? site
                    : name + "-Of-" + labels.stream().map(Optional::orElseThrow).collect(Collectors.joining("-And-"));
        }
        boolean declared = labels.isEmpty() && !body.scope().linker().isBuiltIn(symbol.module());
        String key = symbol.key() + body.scope().key();
        return enqueue(
                key, name, declared, body, assignment.doc(), assignment.name().location());
    }

    /** Gives a type that has no name the name of the site where it stands. */
    Type.Reference derive(TypeIn type, String site) {
        Location at = type.node().location();
        return enqueue(type.scope().keyOf(at), site, false, type, new Doc(site, ""), at);
    }

    private void declare(ModuleNode.TypeAssignment assignment, Scope scope) {
        String name = assignment.name().text();
        if (assignment.parameters().isEmpty()) {
            of(new Linker.Symbol(scope.module(), assignment), new TypeIn(assignment.type(), scope), name);
            return;
        }
        // A parameterized type that nothing uses can still have mistakes that do not depend on its parameters.
        Map<String, Scope.Binding> open = new HashMap<>();
        assignment.parameters().forEach(dummy -> open.put(dummy.name().text(), Scope.Binding.OPEN));
        Scope unbound = new Scope(scope.linker(), scope.module(), open, "", 0);
        errors.attempt(() -> new Definitions(errors).types.definition(new TypeIn(assignment.type(), unbound), name));
    }

    /** It is kept as a type, so that asking for it gives its error, and not that the name is unknown. */
    private void declareFaulty(ModuleNode.FaultyAssignment faulty, Linker.Module module) {
        String name = faulty.name().text();
        pending.add(() -> {
            errors.add(faulty.cause());
            return new Definition(
                    new Definition.Id(new Linker.Symbol(module, faulty).key()),
                    module.name(),
                    name,
                    true,
                    Definition.Family.ASN1,
                    new Type.NullType(),
                    Tagging.NONE,
                    new Doc(name, ""),
                    faulty.name().location());
        });
    }

    /** A name that cannot be looked up is left to fail as a type. */
    private static boolean isClass(ModuleNode.TypeAssignment assignment, Scope scope) {
        return new ErrorCollector()
                .attempt(() -> assignment.parameters().isEmpty()
                        && ObjectSets.classOf(assignment.type(), scope).isPresent())
                .orElse(false);
    }

    private Type.Reference enqueue(String key, String name, boolean declared, TypeIn body, Doc doc, Location at) {
        Definition.Id id = new Definition.Id(key);
        if (known.add(id)) {
            pending.add(() -> {
                Type type = errors.attempt(() -> types.definition(body, name)).orElse(new Type.NullType());
                String module = body.scope().module().name();
                return new Definition(
                        id,
                        module,
                        name,
                        declared,
                        Definition.Family.ASN1,
                        type,
                        errors.attempt(() -> Tags.of(body)).orElse(Tagging.NONE),
                        doc,
                        at);
            });
        }
        return new Type.Reference(id);
    }

    private static Optional<NamedNumber> number(ModuleNode.ValueAssignment assignment, Scope scope) {
        Resolved type = Resolved.of(assignment.type(), scope);
        Value value = Values.checked(assignment.value(), scope, type);
        return value instanceof Value.Whole whole && type.node() instanceof TypeNode.IntegerNode
                ? Optional.of(new NamedNumber(
                        scope.module().name(), assignment.name().text(), whole.value(), assignment.doc()))
                : Optional.empty();
    }
}
