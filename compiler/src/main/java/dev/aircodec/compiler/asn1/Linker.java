package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.ModuleNode.Assignment;
import dev.aircodec.compiler.asn1.syntax.Token;
import dev.aircodec.compiler.asn1.syntax.TypeNode;
import dev.aircodec.compiler.model.TextKind;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Finds what a name means in a module, through its imports (clause 13). */
final class Linker {
    private static final int MAX_DEPTH = 300;

    private final Map<String, Module> modules = new LinkedHashMap<>();
    private final Set<Object> inProgress = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ErrorCollector errors;
    private final boolean berAlone;

    /** The modules that the compiler brings, of which only what is used is generated. */
    private final Set<String> builtIn = new HashSet<>();

    private final Imports imports;

    /** A module with its names indexed. */
    record Module(ModuleNode node, Map<String, Assignment> assignments, Map<String, List<Token>> sources) {
        String name() {
            return node.name().text();
        }

        boolean knows(String name) {
            return assignments.containsKey(name) || sources.containsKey(name);
        }
    }

    /** An assignment, and the module that it stands in. */
    record Symbol(Module module, Assignment assignment) {
        String key() {
            return module.name() + "." + assignment.name().text();
        }
    }

    /** Takes whether BER is the only encoding that is asked for, which can do without more than PER can. */
    Linker(List<ModuleNode> nodes, boolean berAlone, ErrorCollector errors) {
        this.errors = errors;
        this.berAlone = berAlone;
        for (ModuleNode node : nodes) {
            Module earlier = modules.putIfAbsent(node.name().text(), index(node));
            if (earlier != null) {
                errors.add(duplicate("module", node.name(), earlier.node().name()));
            }
        }
        for (ModuleNode node : Library.importedBy(nodes, errors)) {
            builtIn.add(node.name().text());
            modules.put(node.name().text(), index(node));
        }
        this.imports = new Imports(modules, builtIn, errors);
        modules.values().forEach(imports::check);
        modules.values()
                .forEach(module ->
                        module.assignments().replaceAll((name, assignment) -> classified(assignment, module)));
    }

    /** Returns the user's modules. */
    List<Module> modules() {
        return modules.values().stream().filter(module -> !isBuiltIn(module)).toList();
    }

    boolean isBuiltIn(Module module) {
        return builtIn.contains(module.name());
    }

    boolean isForBerAlone() {
        return berAlone;
    }

    /** Tells whether an error is that of a module which the specs lack. */
    boolean isOmission(ErrorCollector.Entry error) {
        return imports.isOmission(error.location());
    }

    /** Notes a slip whose intent is plain. */
    void warn(Location location, String message) {
        errors.warning(location, message);
    }

    /** Finds {@code name} or {@code Module.name} as it is written in a module. */
    Optional<Symbol> find(Module from, Optional<Token> qualifier, Token name) {
        Optional<Symbol> found = imports.find(from, qualifier, name);
        if (found.isPresent() && found.get().assignment() instanceof ModuleNode.FaultyAssignment faulty) {
            throw faulty.cause();
        }
        return found;
    }

    /** Returns the error for a name that {@link #find} did not find. */
    SpecError unknown(Module from, Optional<Token> qualifier, Token name, Collection<String> otherCandidates) {
        Module module = imports.qualified(from, qualifier);
        String hint = modules().stream()
                .filter(other -> other.assignments().containsKey(name.text()))
                .findFirst()
                .map(other -> "; it is defined in '" + other.name() + "', but not imported")
                .orElseGet(() -> {
                    List<String> candidates = new ArrayList<>(otherCandidates);
                    candidates.addAll(module.assignments().keySet());
                    candidates.addAll(module.sources().keySet());
                    candidates.removeIf(candidate ->
                            Character.isUpperCase(candidate.charAt(0)) != (name.kind() == Token.Kind.UPPER));
                    return Suggestions.didYouMean(name.text(), candidates);
                });
        String what = name.kind() == Token.Kind.UPPER ? "type" : "value";
        return new SpecError(name.location(), "unknown " + what + " '" + name.text() + "'" + hint);
    }

    /** Works something out that must not need itself. */
    <T> T acyclic(Object subject, Location use, Supplier<T> work) {
        if (inProgress.size() > MAX_DEPTH) {
            throw new SpecError(use, "'" + use.text() + "' ends a chain of more than " + MAX_DEPTH + " references");
        }
        if (!inProgress.add(subject)) {
            throw new SpecError(use, "'" + use.text() + "' is defined in terms of itself");
        }
        try {
            return work.get();
        } finally {
            inProgress.remove(subject);
        }
    }

    private Assignment classified(Assignment assignment, Module module) {
        if (!(assignment instanceof ModuleNode.ObjectAssignment object)
                || !object.parameters().isEmpty()) {
            return assignment;
        }
        try {
            Scope scope = Scope.of(this, module);
            if (ObjectSets.classOf(object.governor(), scope).isPresent()) {
                return assignment;
            }
            if (object.governor() instanceof TypeNode.Named named
                    && scope.find(named.module(), named.name()).isEmpty()) {
                Resolved.of(named, scope);
            }
            return object.ofType();
        } catch (SpecError error) {
            errors.add(error);
            return new ModuleNode.FaultyAssignment(object.name(), error);
        }
    }

    private Module index(ModuleNode node) {
        Map<String, Assignment> assignments = new LinkedHashMap<>();
        for (Assignment assignment : node.assignments()) {
            Assignment earlier = assignments.get(assignment.name().text());
            if (earlier == null || earlier instanceof ModuleNode.FaultyAssignment) {
                assignments.put(assignment.name().text(), assignment);
            } else if (!(assignment instanceof ModuleNode.FaultyAssignment)) {
                assignments.put(assignment.name().text(), secondOf(node, assignment, earlier));
            }
        }
        Map<String, List<Token>> sources = new HashMap<>();
        for (ModuleNode.Import clause : node.imports()) {
            for (Token symbol : clause.symbols()) {
                if (TextKind.named(symbol.text()).isEmpty()) {
                    sources.computeIfAbsent(symbol.text(), key -> new ArrayList<>())
                            .add(clause.module());
                }
            }
        }
        return new Module(node, assignments, sources);
    }

    /** A standard may print a definition twice. Two that differ leave no way to choose. */
    private Assignment secondOf(ModuleNode node, Assignment again, Assignment earlier) {
        SpecError error = duplicate("name", again.name(), earlier.name());
        long texts = node.extents().stream()
                .filter(extent -> extent.name().equals(again.name().text()))
                .map(extent -> Passage.of(extent.location(), true).text().replace(" ", ""))
                .distinct()
                .count();
        if (texts == 1 && again.name().location().file().isPublished()) {
            errors.warning(error, ", in the same words");
            return earlier;
        }
        errors.add(error);
        return new ModuleNode.FaultyAssignment(earlier.name(), error);
    }

    private static SpecError duplicate(String what, Token name, Token earlier) {
        return new SpecError(
                name.location(), "the " + what + " '" + name.text() + "' is also defined at " + earlier.location());
    }
}
