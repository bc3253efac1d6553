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
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the rule that a name means. */
final class Glossary {
    private static final int MIN_MISSPELT = 12;

    private final Map<String, List<Rule>> byKey = new HashMap<>();
    private final Map<String, Rule> linked = new HashMap<>();
    private final Set<Rule> firstInFile = new HashSet<>();
    private final List<String> names = new ArrayList<>();
    private final Function<Node.Reference, Optional<Node>> codings;
    private final ErrorCollector errors;

    Glossary(List<Rule> rules, Function<Node.Reference, Optional<Node>> codings, ErrorCollector errors) {
        this.codings = codings;
        this.errors = errors;
        Set<SourceFile> files = new HashSet<>();
        for (Rule rule : rules) {
            List<Rule> namesakes = byKey.computeIfAbsent(Rule.key(rule.name()), key -> new ArrayList<>());
            namesakes.stream()
                    .filter(other ->
                            inFileOf(other, rule.location()) && other.name().equals(rule.name()))
                    .findFirst()
                    .ifPresent(other -> errors.error(
                            rule.location(), "'" + rule.name() + "' is also defined at " + other.location()));
            namesakes.add(rule);
            if (rule.kind() != Rule.Kind.STAND_IN) {
                names.add(rule.name());
            }
            if (files.add(rule.location().file())) {
                firstInFile.add(rule);
            }
        }
    }

    /** Adds a library's rules, behind those that are there. With the library's name before it, each can still be had. */
    void link(String library, List<Rule> rules) {
        for (Rule rule : rules) {
            linked.putIfAbsent(Rule.key(rule.name()), rule);
            linked.putIfAbsent(Rule.key(library + rule.name()), rule);
            names.add(rule.name());
        }
    }

    /** Returns a call, a coding or another reading, or reports a name that nothing defines and returns what fails when it is reached. */
    Node resolve(Node.Reference reference) {
        String name = reference.name();
        List<Rule> candidates = new ArrayList<>(candidates(reference));
        Optional<Node> coded = candidates.isEmpty() ? codings.apply(reference) : Optional.empty();
        if (coded.isPresent()) {
            return coded.get();
        }
        Rule ofLibrary = linked.get(Rule.key(name));
        if (ofLibrary != null && candidates.stream().allMatch(rule -> rule.kind() == Rule.Kind.STAND_IN)) {
            return new Node.Call(ofLibrary);
        }
        if (candidates.isEmpty() && reference.otherwise().isPresent()) {
            if (reference.otherwise().get().walk().anyMatch(Node.Labelled.class::isInstance)) {
                errors.warning(reference.location(), "this is taken for a field that has lost its colon");
            }
            return reference.otherwise().get();
        }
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
        candidates.sort(preference
                .thenComparing(rule -> !rule.name().equalsIgnoreCase(name))
                .thenComparing(rule -> !rule.name().equals(name)));
        Rule chosen = candidates.get(0);
        if (candidates.stream()
                .anyMatch(other -> preference.compare(other, chosen) == 0
                        && !inFileOf(other, chosen.location())
                        && !shape(other).equals(shape(chosen)))) {
            errors.warning(
                    reference.location(),
                    "several files define '" + name + "' differently; that at " + chosen.location() + " is taken");
        }
        if (!Rule.key(chosen.name()).equals(Rule.key(name))) {
            errors.warning(reference.location(), "'" + name + "' is not defined; '" + chosen.name() + "' is taken");
        }
        return new Node.Call(chosen);
    }

    /** The standards add and drop "IE" and "struct" between a definition and its uses. */
    private List<Rule> candidates(Node.Reference reference) {
        List<Rule> exact = byKey.getOrDefault(Rule.key(reference.name()), List.of()).stream()
                .filter(rule -> !reference.strict() || rule.kind() != Rule.Kind.STAND_IN)
                .toList();
        if (reference.strict() || exact.stream().anyMatch(rule -> rule.kind() != Rule.Kind.STAND_IN)) {
            return exact;
        }
        String stem = reference.name().replaceFirst("(?i)[ _](IE|struct)$", "");
        List<Rule> similar = Stream.of("", "IE", "struct")
                .flatMap(suffix -> byKey.getOrDefault(Rule.key(stem + suffix), List.of()).stream())
                .filter(rule -> rule.body().walk().noneMatch(reference::equals))
                .toList();
        List<Rule> near = similar.stream()
                .filter(rule -> inFileOf(rule, reference.location()))
                .toList();
        return Stream.of(near, exact, similar)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> misspelt(reference));
    }

    /** In a standard, a long name may have letters swapped, or one lost. Another letter, as in FDD for TDD, is another name. */
    private List<Rule> misspelt(Node.Reference reference) {
        String key = Rule.key(reference.name());
        if (!reference.location().file().isPublished() || key.length() < MIN_MISSPELT) {
            return List.of();
        }
        List<Rule> close = byKey.entrySet().stream()
                .filter(entry -> entry.getKey().replaceAll("\\D", "").equals(key.replaceAll("\\D", "")))
                .flatMap(entry -> entry.getValue().stream())
                .filter(rule -> inFileOf(rule, reference.location())
                        && rule.body().walk().noneMatch(reference::equals))
                .filter(rule -> sorted(Rule.key(rule.name())).equals(sorted(key))
                        ? Suggestions.distance(Rule.key(rule.name()), key) <= 2
                        : Rule.key(rule.name()).length() != key.length()
                                && Suggestions.distance(Rule.key(rule.name()), key) == 1)
                .toList();
        return close.size() == 1 ? close : List.of();
    }

    private static List<Integer> sorted(String letters) {
        return letters.chars().sorted().boxed().toList();
    }

    /** The own file comes first, then a file that is about the name, then what is built in, then any other. */
    private int distance(Rule rule, Node.Reference reference) {
        return inFileOf(rule, reference.location())
                ? 0
                : rule.kind() == Rule.Kind.BUILT_IN
                        ? 2
                        : rule.kind() == Rule.Kind.STAND_IN ? 4 : firstInFile.contains(rule) ? 1 : 3;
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
