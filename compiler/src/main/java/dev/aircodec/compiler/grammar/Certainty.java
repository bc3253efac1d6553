package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a use of a field's value on a path through a definition that need not have that field. */
final class Certainty {
    private final Set<String> seen = new HashSet<>();
    private final Set<String> doubtful = new LinkedHashSet<>();

    private Certainty() {}

    /** Returns the names that are used so. One that the definition has not had at all is its caller's, or an error. */
    static Set<String> doubtfulIn(Node body) {
        Certainty search = new Certainty();
        search.after(body, Set.of());
        return search.doubtful;
    }

    /** Returns the labels that are sure to have a value after a description, given those that are before it. */
    private Set<String> after(Node node, Set<String> before) {
        Shapes.expressions(node)
                .flatMap(Expression::variables)
                .map(Expression.Variable::name)
                .filter(name -> seen.contains(Registers.key(name)) && !before.contains(Registers.key(name)))
                .forEach(doubtful::add);
        if (node instanceof Node.Alternation || node instanceof Node.ErrorBranch) {
            return node.children().stream()
                    // Nothing follows an error branch that takes the rest.
                    .filter(way -> !(node instanceof Node.ErrorBranch branch
                            && way.equals(branch.recovery())
                            && Shapes.discards(way)))
                    .map(way -> after(way, before))
                    .reduce((one, other) -> one.stream().filter(other::contains).collect(Collectors.toSet()))
                    .orElse(before);
        }
        Set<String> sure = before;
        for (Node child : node.children()) {
            sure = after(child, sure);
        }
        if (node instanceof Node.Labelled labelled) {
            List<String> names =
                    List.of(Registers.key(labelled.label()), Registers.key(Registers.LENGTH + labelled.label()));
            seen.addAll(names);
            return Stream.concat(sure.stream(), names.stream()).collect(Collectors.toSet());
        }
        return node instanceof Node.Repeat || node instanceof Node.Series || node instanceof Node.Truncation
                ? before
                : sure;
    }
}
