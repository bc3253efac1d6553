package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.ModuleNode;
import dev.aircodec.compiler.asn1.syntax.ModuleNode.Assignment;
import dev.aircodec.compiler.asn1.syntax.Prelude;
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
import java.util.TreeMap;
import java.util.function.Supplier;

/** Finds what a name means in a module, through its imports (clause 13). */
final class Linker {
    private static final int MAX_DEPTH = 300;

    private final Map<String, Module> modules = new LinkedHashMap<>();
    private final Set<Object> inProgress = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ErrorCollector errors;

    /** A module with its names indexed. */
    record Module(ModuleNode node, Map<String, Assignment> assignments, Map<String, List<Token>> sources) {
        String name() {
            return node.name().text();
        }
    }

    /** An assignment, and the module that it stands in. */
    record Symbol(Module module, Assignment assignment) {
        String key() {
            return module.name() + "." + assignment.name().text();
        }
    }

    Linker(List<ModuleNode> nodes, ErrorCollector errors) {
        this.errors = errors;
        for (ModuleNode node : nodes) {
            Module earlier = modules.putIfAbsent(node.name().text(), index(node));
            if (earlier != null) {
                duplicate("module", node.name(), earlier.node().name());
            }
        }
        modules.put(Prelude.MODULE, index(Prelude.parse(errors)));
        modules.values().forEach(this::checkImportsAndExports);
        modules.values()
                .forEach(module ->
                        module.assignments().replaceAll((name, assignment) -> classified(assignment, module)));
    }

    /** Returns the user's modules. */
    List<Module> modules() {
        return modules.values().stream()
                .filter(module -> !module.name().equals(Prelude.MODULE))
                .toList();
    }

    /** Finds {@code name} or {@code Module.name} as it is written in a module. */
    Optional<Symbol> find(Module from, Optional<Token> qualifier, Token name) {
        Module module = qualifier.map(written -> qualifying(from, written)).orElse(from);
        Optional<Symbol> found = find(module, name, new HashSet<>());
        if (found.isPresent() && found.get().assignment() instanceof ModuleNode.FaultyAssignment) {
            throw SpecError.consequence();
        }
        if (found.isEmpty()
                && (module.sources().containsKey(name.text()) || !module.node().complete())) {
            throw SpecError.consequence();
        }
        return found;
    }

    /** Returns the error for a name that {@link #find} did not find. */
    SpecError unknown(Module from, Optional<Token> qualifier, Token name, Collection<String> otherCandidates) {
        Module module = qualifier.map(written -> qualifying(from, written)).orElse(from);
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

    private Optional<Symbol> find(Module module, Token name, Set<String> visited) {
        Assignment own = module.assignments().get(name.text());
        if (own != null) {
            return Optional.of(new Symbol(module, own));
        }
        Map<String, Symbol> found = new TreeMap<>();
        if (visited.add(module.name())) {
            for (Token source : module.sources().getOrDefault(name.text(), List.of())) {
                Optional.ofNullable(modules.get(source.text()))
                        .flatMap(other -> find(other, name, visited))
                        .ifPresent(symbol -> found.put(symbol.key(), symbol));
            }
        }
        if (found.size() > 1) {
            throw new SpecError(
                    name.location(),
                    "'" + name.text() + "' is imported twice; write " + String.join(" or ", found.keySet()));
        }
        return found.values().stream().findFirst();
    }

    private Module qualifying(Module from, Token name) {
        boolean importedFrom = from.node().imports().stream()
                .anyMatch(clause -> clause.module().text().equals(name.text()));
        if (importedFrom && !modules.containsKey(name.text())) {
            throw SpecError.consequence();
        }
        return module(name);
    }

    private Module module(Token name) {
        Module module = modules.get(name.text());
        if (module == null) {
            String hint = Suggestions.didYouMean(name.text(), modules.keySet());
            throw new SpecError(
                    name.location(),
                    "unknown module '" + name.text() + "'" + (hint.isEmpty() ? "; add its file to the specs" : hint));
        }
        return module;
    }

    private Assignment classified(Assignment assignment, Module module) {
        if (!(assignment instanceof ModuleNode.ObjectAssignment object)
                || !object.parameters().isEmpty()) {
            return assignment;
        }
        return errors.attempt(() -> {
                    Scope scope = Scope.of(this, module);
                    if (ObjectSets.classOf(object.governor(), scope).isPresent()) {
                        return assignment;
                    }
                    if (object.governor() instanceof TypeNode.Named named
                            && scope.find(named.module(), named.name()).isEmpty()) {
                        Resolved.of(named, scope);
                    }
                    return object.ofType();
                })
                .orElse(new ModuleNode.FaultyAssignment(object.name()));
    }

    private Module index(ModuleNode node) {
        Map<String, Assignment> assignments = new LinkedHashMap<>();
        for (Assignment assignment : node.assignments()) {
            Assignment earlier = assignments.get(assignment.name().text());
            if (earlier == null || earlier instanceof ModuleNode.FaultyAssignment) {
                assignments.put(assignment.name().text(), assignment);
            } else if (!(assignment instanceof ModuleNode.FaultyAssignment)) {
                duplicate("name", assignment.name(), earlier.name());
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

    private void checkImportsAndExports(Module module) {
        for (ModuleNode.Import clause : module.node().imports()) {
            errors.attempt(() -> module(clause.module()))
                    .ifPresent(source -> clause.symbols().forEach(symbol -> checkImport(source, symbol)));
        }
        module.node().exports().orElse(List.of()).forEach(symbol -> checkOffers(module, symbol));
    }

    private void checkImport(Module source, Token symbol) {
        boolean exported = source.node()
                .exports()
                .map(listed -> listed.stream().anyMatch(name -> name.text().equals(symbol.text())))
                .orElse(true);
        if (checkOffers(source, symbol) && !exported) {
            errors.error(symbol.location(), "module '" + source.name() + "' does not export '" + symbol.text() + "'");
        }
    }

    private boolean checkOffers(Module module, Token symbol) {
        String name = symbol.text();
        boolean offers = module.assignments().containsKey(name) || importsFromOutside(module, name, new HashSet<>());
        if (!offers && module.node().complete() && TextKind.named(name).isEmpty()) {
            errors.error(
                    symbol.location(),
                    "module '" + module.name() + "' does not define '" + name + "'"
                            + Suggestions.didYouMean(name, module.assignments().keySet()));
        }
        return offers;
    }

    /** Tells whether a module imports a name other than in a circle. A broken chain is reported where it breaks. */
    private boolean importsFromOutside(Module module, String name, Set<String> visited) {
        return visited.add(module.name())
                && module.sources().getOrDefault(name, List.of()).stream().anyMatch(source -> {
                    Module next = modules.get(source.text());
                    return next == null
                            || next.assignments().containsKey(name)
                            || !next.sources().containsKey(name)
                            || importsFromOutside(next, name, visited);
                });
    }

    private void duplicate(String what, Token name, Token earlier) {
        errors.error(
                name.location(), "the " + what + " '" + name.text() + "' is also defined at " + earlier.location());
    }
}
