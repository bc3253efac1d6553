package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.Suggestions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rule that a name means. */
final class Glossary {
    private final Map<String, List<Rule>> byKey = new HashMap<>();
    private final Set<Rule> firstInFile = new HashSet<>();
    private final List<String> names = new ArrayList<>();
    private final ErrorCollector errors;

    Glossary(List<Rule> rules, ErrorCollector errors) {
        this.errors = errors;
        Set<SourceFile> files = new HashSet<>();
        for (Rule rule : rules) {
            List<Rule> namesakes = byKey.computeIfAbsent(Rule.key(rule.name()), key -> new ArrayList<>());
            namesakes.stream()
                    .filter(other ->
                            inFileOf(other, rule.location()) && other.name().equalsIgnoreCase(rule.name()))
                    .findFirst()
                    .ifPresent(other -> errors.error(
                            rule.location(), "'" + rule.name() + "' is also defined at " + other.location()));
            namesakes.add(rule);
            names.add(rule.name());
            if (files.add(rule.location().file())) {
                firstInFile.add(rule);
            }
        }
    }

    /** Returns a call, or for a name that nothing defines, reports that and returns what fails when it is reached. */
    Node resolve(Node.Reference reference) {
        String name = reference.name();
        List<Rule> candidates = new ArrayList<>(byKey.getOrDefault(Rule.key(name), List.of()));
        if (candidates.isEmpty()) {
            String message = "unknown definition '" + name + "'" + Suggestions.didYouMean(name, names);
            if (reference.strict()) {
                errors.error(reference.location(), message);
            } else {
                errors.warning(reference.location(), message);
            }
            return new Node.Labelled(name, new Node.Undefined("'" + name + "' is not defined"), new Doc(name, ""));
        }
        Comparator<Rule> preference = Comparator.comparingInt(rule -> distance(rule, reference));
        candidates.sort(preference.thenComparing(rule -> !rule.name().equalsIgnoreCase(name)));
        Rule chosen = candidates.get(0);
        if (candidates.stream()
                .anyMatch(other -> preference.compare(other, chosen) == 0
                        && !inFileOf(other, chosen.location())
                        && !shape(other).equals(shape(chosen)))) {
            errors.warning(
                    reference.location(),
                    "several files define '" + name + "' differently; that at " + chosen.location() + " is taken");
        }
        return new Node.Call(chosen);
    }

    /** The own file comes first, then a file that is about the name, then what is built in, then any other. */
    private int distance(Rule rule, Node.Reference reference) {
        return inFileOf(rule, reference.location())
                ? 0
                : rule.kind() == Rule.Kind.BUILT_IN ? 2 : firstInFile.contains(rule) ? 1 : 3;
    }

    private static boolean inFileOf(Rule rule, Location place) {
        return rule.location().file().equals(place.file());
    }

    /** Describes a rule's bits without its labels. */
    private static List<String> shape(Rule rule) {
        return rule.body()
                .walk()
                .map(node -> node instanceof Node.Reference reference
                        ? Rule.key(reference.name())
                        : node.children().isEmpty()
                                ? node.toString()
                                : node.getClass().getSimpleName())
                .toList();
    }
}
