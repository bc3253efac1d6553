package dev.aircodec.compiler.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which definitions use which. Those of libraries do not count, as they are there and use none of these. */
public final class Dependencies {
    private final Schema schema;
    private final Map<Definition.Id, Set<Definition.Id>> components = new HashMap<>();
    private final Map<Definition.Id, Set<Definition.Id>> uses = new HashMap<>();
    private final Map<Definition.Id, Set<Definition.Id>> inside = new HashMap<>();

    public Dependencies(Schema schema) {
        this.schema = schema;
        for (Definition definition : schema.definitions()) {
            Set<Definition.Id> direct = new HashSet<>();
            Set<Definition.Id> contained = new HashSet<>();
            collect(definition.type(), direct, contained);
            contained.addAll(direct);
            components.put(definition.id(), direct);
            uses.put(definition.id(), contained);
        }
    }

    /** Returns these definitions and all that they need, contained types included. */
    public Set<Definition.Id> neededBy(Collection<Definition> roots) {
        return closure(roots.stream().map(Definition::id).toList(), uses);
    }

    /** Returns these definitions and all that need them. */
    public Set<Definition.Id> needing(Collection<Definition.Id> targets) {
        Map<Definition.Id, Set<Definition.Id>> users = new HashMap<>();
        uses.keySet().forEach(id -> users.put(id, new HashSet<>()));
        uses.forEach(
                (user, used) -> used.forEach(id -> requireNonNull(users.get(id)).add(user)));
        return closure(List.copyOf(targets), users);
    }

    /** Tells whether a value of a type can hold a value of a definition, at any depth. */
    public boolean holds(Type type, Definition.Id target) {
        Set<Definition.Id> direct = new HashSet<>();
        collect(type, direct, new HashSet<>());
        return direct.stream()
                .anyMatch(id -> inside.computeIfAbsent(id, key -> closure(List.of(key), components))
                        .contains(target));
    }

    /** Returns the definitions that nothing else has as a component, and the first of each cycle that nothing enters. */
    public List<Definition> roots(Set<Definition.Id> among) {
        Set<Definition.Id> referenced = new HashSet<>();
        among.forEach(id -> referenced.addAll(requireNonNull(components.get(id))));
        List<Definition> candidates = schema.definitions().stream()
                .filter(definition -> definition.declared() && among.contains(definition.id()))
                .sorted(Comparator.comparing(definition -> referenced.contains(definition.id())))
                .toList();
        List<Definition> roots = new ArrayList<>();
        Set<Definition.Id> covered = new HashSet<>();
        for (Definition candidate : candidates) {
            if (!covered.contains(candidate.id())) {
                roots.add(candidate);
                covered.addAll(closure(List.of(candidate.id()), components));
            }
        }
        return roots;
    }

    private void collect(Type type, Set<Definition.Id> direct, Set<Definition.Id> contained) {
        if (type instanceof Type.Reference reference && !schema.isLinked(type)) {
            direct.add(reference.target());
        }
        type.contained().ifPresent(reference -> contained.add(reference.target()));
        type.components().forEach(member -> collect(member.type(), direct, contained));
    }

    private static Set<Definition.Id> closure(List<Definition.Id> start, Map<Definition.Id, Set<Definition.Id>> edges) {
        Set<Definition.Id> reached = new HashSet<>(start);
        Deque<Definition.Id> pending = new ArrayDeque<>(start);
        while (!pending.isEmpty()) {
            requireNonNull(edges.get(pending.pop())).stream()
                    .filter(reached::add)
                    .forEach(pending::push);
        }
        return reached;
    }
}
