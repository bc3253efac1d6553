package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Numbers the variables. A label that a rule both defines and refers to is that rule's own; one that some rule takes
 * from its callers or callees is shared by all the rules that define it.
 */
final class Registers {
    /** What stands before a label for its width, and for its greatest value so far. */
    static final String LENGTH = "len ";

    static final String GREATEST = "max ";

    private final Map<Rule, List<String>> uses = new HashMap<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final Map<String, Set<Rule>> givers = new HashMap<>();
    private final Map<Rule, Set<Rule>> callers = new HashMap<>();
    private final Map<Key, Integer> numbers = new HashMap<>();

    /** The widths of the numbers that the encoder works out, by rule and name. */
    private final Map<Key, Integer> implied = new LinkedHashMap<>();

    private final int first;

    private record Key(Optional<Rule> rule, String name) {}

    /** Takes the first number that the code of libraries does not use. */
    Registers(int first) {
        this.first = first;
    }

    int end() {
        return first + numbers.size();
    }

    void add(Rule rule, Node body) {
        Set<String> own = new HashSet<>();
        body.walk().forEach(node -> {
            if (node instanceof Node.Labelled labelled) {
                Stream.of("", LENGTH, GREATEST).forEach(aspect -> own.add(key(aspect + labelled.label())));
                Node field = Shapes.field(labelled);
                boolean number =
                        field instanceof Node.Bits || field instanceof Node.Flag || field instanceof Node.Literal;
                (number ? Stream.of("", LENGTH, GREATEST) : Stream.of(LENGTH))
                        .forEach(aspect -> gives(rule, aspect + labelled.label()));
            } else if (node instanceof Node.Implied field) {
                own.add(key(field.label()));
                implied.put(new Key(Optional.of(rule), key(field.label())), field.width());
                gives(rule, field.label());
            } else if (node instanceof Node.Call call) {
                callers.computeIfAbsent(call.rule(), callee -> new HashSet<>()).add(rule);
            } else if (node instanceof Node.Let let) {
                own.add(key(let.name()));
                shared.add(key(let.name()));
                gives(rule, let.name());
            }
        });
        List<String> used = body.walk()
                .flatMap(Shapes::expressions)
                .flatMap(Expression::variables)
                .map(variable -> key(variable.name()))
                .toList();
        uses.put(rule, used);
        defined.addAll(own);
        used.stream().filter(name -> !own.contains(name)).forEach(shared::add);
    }

    boolean isDefined(String name) {
        return defined.contains(key(name));
    }

    /** Tells whether a name can have its value from the rules that a rule has called so far, or from around the rule. */
    boolean mayComeFromElsewhere(Rule rule, Set<Rule> called, String name) {
        Set<Rule> around = withCallers(rule, rule);
        return isShared(name)
                && givers.getOrDefault(key(name), Set.of()).stream()
                        .filter(giver -> !giver.equals(rule))
                        .flatMap(giver -> withCallers(giver, rule).stream())
                        .anyMatch(one -> called.contains(one) || around.contains(one));
    }

    boolean isShared(String name) {
        return shared.contains(key(name));
    }

    /** Returns how often a rule refers to a name. */
    int uses(Rule rule, String name) {
        return Collections.frequency(uses.getOrDefault(rule, List.of()), key(name));
    }

    boolean isNeeded(Rule rule, String name) {
        return isShared(name) || uses(rule, name) > 0;
    }

    /** Returns the width of the implied number that a name stands for in a rule, if it stands for one. */
    Optional<Integer> impliedWidth(Rule rule, String name) {
        if (givers.getOrDefault(key(name), Set.of()).contains(rule)) {
            return Optional.ofNullable(implied.get(new Key(Optional.of(rule), key(name))));
        }
        Set<Rule> around = withCallers(rule, rule);
        return implied.entrySet().stream()
                .filter(field -> field.getKey().name().equals(key(name))
                        && around.contains(field.getKey().rule().orElseThrow()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    Expression.Variable variable(Rule rule, String name) {
        return variable(rule, name, "");
    }

    /** Returns one of the further variables that go with a name, and are shared if it is. */
    Expression.Variable variable(Rule rule, String name, String aspect) {
        Key key = new Key(isShared(name) ? Optional.empty() : Optional.of(rule), aspect + key(name));
        return new Expression.Variable(
                name, numbers.computeIfAbsent(key, fresh -> end()), !isShared(name) && uses(rule, name) == 1);
    }

    static String key(String name) {
        return Rule.key(name);
    }

    private void gives(Rule rule, String name) {
        givers.computeIfAbsent(key(name), key -> new HashSet<>()).add(rule);
    }

    /** Returns a rule and all that reach it other than by way of another. */
    private Set<Rule> withCallers(Rule rule, Rule avoided) {
        Set<Rule> found = new HashSet<>(Set.of(rule));
        Deque<Rule> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            callers.getOrDefault(pending.pop(), Set.of()).stream()
                    .filter(caller -> !caller.equals(avoided) && found.add(caller))
                    .forEach(pending::push);
        }
        return found;
    }
}
