package dev.aircodec.compiler;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.asn1.Asn1FrontEnd;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Dependencies;
import dev.aircodec.compiler.model.Finiteness;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.source.ErrorCollector.Entry;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Decides what the faults of ASN.1 definitions cost. One that a wanted type reaches is an error. Any other is a
 * warning, and the types that reach it are left out.
 */
final class Faults {
    private final Schema schema;
    private final Dependencies dependencies;
    private final Map<Definition.Id, Set<Entry>> byDefinition = new HashMap<>();
    private final Set<Entry> all;
    private final Predicate<Entry> omission;

    /** Takes the definitions of all notations, and the errors of the ASN.1 among them. */
    Faults(Schema schema, Asn1FrontEnd.Lowered asn1, List<Entry> errors) {
        this.schema = schema;
        this.dependencies = new Dependencies(schema);
        this.all = new LinkedHashSet<>(errors);
        this.omission = asn1.omission();
        asn1.faults().forEach((id, entries) -> byDefinition.put(id, new HashSet<>(entries)));
        Finiteness.check(schema).forEach((id, error) -> {
            byDefinition.computeIfAbsent(id, key -> new HashSet<>()).add(error);
            all.add(error);
        });
    }

    Set<Entry> all() {
        return all;
    }

    Set<Entry> ofNoDefinition() {
        Set<Entry> faults = new HashSet<>(all);
        byDefinition.values().forEach(faults::removeAll);
        return faults;
    }

    Set<Entry> reachedBy(List<Definition> roots) {
        return dependencies.neededBy(roots).stream()
                .flatMap(id -> byDefinition.getOrDefault(id, Set.of()).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Returns those that the user can mend: in the user's own files, in what they reach, and modules not given. */
    Set<Entry> ofTheUser() {
        Set<Entry> faults = reachedBy(schema.definitions().stream()
                .filter(definition ->
                        definition.declared() && !definition.location().file().isPublished())
                .toList());
        all.stream()
                .filter(fault -> !fault.location().file().isPublished() || omission.test(fault))
                .forEach(faults::add);
        return faults;
    }

    /** Returns the definitions that reach no fault. */
    Schema usable() {
        if (byDefinition.isEmpty()) {
            return schema;
        }
        Set<Definition.Id> unusable = dependencies.needing(byDefinition.keySet());
        Set<Definition.Id> kept = dependencies.neededBy(schema.definitions().stream()
                .filter(definition -> definition.declared() && !unusable.contains(definition.id()))
                .toList());
        return schema.with(schema.definitions().stream()
                .filter(definition -> kept.contains(definition.id()))
                .toList());
    }

    /** Says which types a fault makes unusable. */
    String consequenceOf(Entry fault) {
        List<Definition.Id> faulty = byDefinition.keySet().stream()
                .filter(id -> requireNonNull(byDefinition.get(id)).contains(fault))
                .toList();
        Set<Definition.Id> unusable = faulty.isEmpty() ? Set.of() : dependencies.needing(faulty);
        List<String> names = schema.definitions().stream()
                .filter(definition -> definition.declared() && unusable.contains(definition.id()))
                .sorted(Comparator.comparing(definition -> !faulty.contains(definition.id())))
                .map(Definition::name)
                .toList();
        return names.isEmpty()
                ? "; no type needs this"
                : "; '" + names.get(0) + "' cannot be used"
                        + (names.size() == 1
                                ? ""
                                : names.size() == 2
                                        ? ", nor '" + names.get(1) + "'"
                                        : ", nor " + (names.size() - 1) + " more types");
    }
}
