package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites the many ways in which the standards say a thing into one: it resolves names, turns set operations into
 * fields, windows and padding and tail recursion into lists, and puts a rule that is only one field where it is used.
 */
final class Simplifier {
    private static final int MAX_DEPTH = 200;

    private final Glossary glossary;
    private final ErrorCollector errors;
    private final Map<Rule, Node> bodies = new HashMap<>();
    private final Set<Rule> inProgress = new HashSet<>();

    Simplifier(Glossary glossary, ErrorCollector errors) {
        this.glossary = glossary;
        this.errors = errors;
    }

    /** Takes over a library's rules, whose names mean what they mean there. */
    void link(Simplifier library) {
        bodies.putAll(library.bodies);
    }

    Node bodyOf(Rule rule) {
        Node body = bodies.get(rule);
        if (body == null) {
            inProgress.add(rule);
            try {
                body = TailRecursion.toList(rule, simplify(rule.body()));
            } catch (SpecError error) {
                body = faulty(rule.name(), error, errors);
            }
            inProgress.remove(rule);
            bodies.put(rule, body);
        }
        return body;
    }

    /** Warns of a faulty definition, and returns what stands for it. */
    static Node faulty(String name, SpecError error, ErrorCollector errors) {
        errors.warning(error, "; '" + name + "' cannot be used");
        return new Node.Undefined("the definition of '" + name + "' is faulty: " + error.getMessage());
    }

    private Node simplify(Node written) {
        if (written instanceof Node.Reference reference) {
            Node resolved = glossary.resolve(reference);
            return resolved instanceof Node.Call ? inlined(resolved) : simplify(resolved);
        }
        Node node = written instanceof Node.Concatenation
                ? keepingTerminatedLists(written.parts())
                : written.map(this::simplify);
        if (node instanceof Node.Concatenation) {
            return concatenation(node.parts());
        }
        if (node instanceof Node.Alternation choice) {
            return alternation(choice.alternatives());
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat(repeat);
        }
        if (node instanceof Node.Combined combined) {
            return SetOperations.meaning(combined);
        }
        if (node instanceof Node.ErrorBranch branch) {
            return errorBranch(branch);
        }
        if (node instanceof Node.Labelled labelled
                && labelled.label().equalsIgnoreCase("spare")
                && labelled.content() instanceof Node.Bits bits) {
            long width = bits.width().orElse(0);
            return width > 0 && width <= Step.MAX_WIDTH ? new Node.Spare((int) width, 0) : node;
        }
        return node;
    }

    /** Before a literal, {@code 0 **} counts zeros and is not padding. */
    private Node keepingTerminatedLists(List<Node> parts) {
        return new Node.Concatenation(IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i) instanceof Node.Repeat list
                                && list.count().isEmpty()
                                && i + 1 < parts.size()
                                && parts.get(i + 1) instanceof Node.Literal
                        ? list.map(this::simplify)
                        : simplify(parts.get(i)))
                .toList());
    }

    private Node inlined(Node resolved) {
        if (!(resolved instanceof Node.Call call) || inProgress.contains(call.rule())) {
            return resolved;
        }
        Rule rule = call.rule();
        if (inProgress.size() > MAX_DEPTH) {
            throw new SpecError(rule.location(), "this ends a chain of more than " + MAX_DEPTH + " references");
        }
        Node body = bodyOf(rule);
        if (rule.kind() == Rule.Kind.BUILT_IN) {
            return body;
        }
        if (rule.kind() == Rule.Kind.MESSAGE || (rule.kind() != Rule.Kind.STAND_IN && !Shapes.isOneFieldOrNone(body))) {
            return call;
        }
        boolean named = body.walk().anyMatch(node -> node instanceof Node.Labelled || node instanceof Node.Call);
        return named || body instanceof Node.Padding || body.equals(Node.empty())
                ? body
                : new Node.Labelled(rule.name(), body, rule.doc());
    }

    static Node concatenation(List<Node> written) {
        List<Node> parts = new ArrayList<>();
        for (Node part : written.stream().flatMap(one -> one.parts().stream()).toList()) {
            Node before = parts.isEmpty() ? Node.empty() : parts.get(parts.size() - 1);
            // A list's terminator stays by itself.
            boolean terminator = parts.size() > 1 && Shapes.isOpenList(parts.get(parts.size() - 2));
            if (before instanceof Node.Literal first
                    && part instanceof Node.Literal second
                    && !first.dispensable()
                    && !second.dispensable()
                    && !terminator) {
                parts.set(parts.size() - 1, new Node.Literal(first.bits() + second.bits()));
            } else if (!(before instanceof Node.Padding && part instanceof Node.Padding)) {
                parts.add(part);
            }
        }
        return parts.size() == 1 ? parts.get(0) : new Node.Concatenation(parts);
    }

    private static Node alternation(List<Node> written) {
        List<Node> alternatives = written.stream()
                .flatMap(one -> one instanceof Node.Alternation inner ? inner.alternatives().stream() : Stream.of(one))
                .distinct()
                .toList();
        List<String> literals = alternatives.stream()
                .map(one -> one instanceof Node.Literal literal ? literal.bits() : "?")
                .sorted()
                .toList();
        if (literals.equals(List.of("0", "1")) || literals.equals(List.of("H", "L"))) {
            return new Node.Flag(literals.contains("L"), OptionalLong.empty());
        }
        int width = literals.get(0).length();
        if (literals.size() > 1
                && width <= Step.MAX_WIDTH
                && literals.stream().allMatch(bits -> bits.matches("[01]{" + width + "}"))) {
            return SetOperations.number(
                    width,
                    literals.stream()
                            .map(bits -> IntSet.of(new BigInteger(bits, 2)))
                            .reduce(IntSet.EMPTY, IntSet::union));
        }
        List<Node> sent =
                alternatives.stream().filter(one -> !one.equals(Node.empty())).toList();
        return sent.size() == 1 && (alternatives.size() == 1 || sent.get(0) instanceof Node.Padding)
                ? sent.get(0)
                : sent.isEmpty() ? Node.empty() : new Node.Alternation(alternatives);
    }

    private static Node repeat(Node.Repeat repeat) {
        Node item = repeat.item() instanceof Node.Flag flag && !flag.relative() ? Node.Bits.of(1) : repeat.item();
        if (item instanceof Node.Bits bits
                && bits.size().equals(Optional.of(Expression.of(1)))
                && bits.values().equals(Node.Values.ANY)) {
            return new Node.Bits(repeat.count(), bits.unit(), Node.Values.ANY);
        }
        if (item instanceof Node.Padding || item.equals(Node.empty())) {
            return item;
        }
        if (repeat.count().isEmpty()) {
            boolean zeros = item instanceof Node.Spare || item.equals(new Node.Literal("0"));
            return zeros
                    ? new Node.Padding(Step.Fill.ZEROS)
                    : item.equals(new Node.Literal("L")) ? new Node.Padding(Step.Fill.L) : repeat;
        }
        long count = repeat.count().get().constant().orElse(-1);
        if (count == 0) {
            return Node.empty();
        }
        if (item instanceof Node.Spare spare
                && spare.value() == 0
                && count > 0
                && count <= Step.MAX_WIDTH / spare.width()) {
            return new Node.Spare((int) count * spare.width(), 0);
        }
        return item instanceof Node.Literal literal && count > 0 && count <= 1024
                ? new Node.Literal(literal.bits().repeat((int) count))
                : repeat;
    }

    /** Some error branches only say that a receiver accepts more than a sender sends. */
    private static Node errorBranch(Node.ErrorBranch branch) {
        Node zeroThenPadding = Node.of(new Node.Literal("0"), new Node.Padding(Step.Fill.L));
        if (branch.body().equals(zeroThenPadding)
                || branch.body().equals(new Node.Alternation(List.of(Node.empty(), zeroThenPadding)))) {
            return new Node.Padding(Step.Fill.ZERO_THEN_L);
        }
        if (branch.body() instanceof Node.Literal usual
                && branch.recovery()
                        .unlabelled()
                        .equals(Node.Bits.of(usual.bits().length()))) {
            return SetOperations.spare(usual).orElse(branch);
        }
        return branch;
    }
}
