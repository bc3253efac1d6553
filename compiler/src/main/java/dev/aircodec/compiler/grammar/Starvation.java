package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds a field that can never be read, because one before it always takes all the bits that are left. */
final class Starvation {
    private final Simplifier rules;
    private final Set<Rule> entered = new HashSet<>();

    Starvation(Simplifier rules) {
        this.rules = rules;
    }

    /** Says what is wrong with a description, if anything. Where the end may be cut off, nothing is needed. */
    Optional<String> in(Node node) {
        if (node instanceof Node.Concatenation) {
            List<Node> parts = node.parts();
            List<Node> tail =
                    parts.stream().dropWhile(part -> !takesTheRest(part)).toList();
            List<Node> starved =
                    tail.stream().skip(1).filter(part -> leastBits(part) > 0).toList();
            // A string of octets leaves the bits that do not fill one.
            if (starved.stream().mapToLong(this::leastBits).sum() >= Byte.SIZE) {
                return Optional.of(nameOf(starved.get(0)) + " can never be read, since " + nameOf(tail.get(0))
                        + " before it takes all that is left");
            }
        }
        return node instanceof Node.Truncation truncation && !truncation.whole()
                ? Optional.empty()
                : node.children().stream()
                        .map(this::in)
                        .flatMap(Optional::stream)
                        .findFirst();
    }

    private boolean takesTheRest(Node node) {
        if (node instanceof Node.Call call) {
            return called(call, this::takesTheRest, false);
        }
        if (node instanceof Node.Labelled || node instanceof Node.Concatenation) {
            return node.children().stream().anyMatch(this::takesTheRest);
        }
        return (node instanceof Node.Bits bits && bits.size().isEmpty())
                || (node instanceof Node.Converted value && value.conversion().width() == Step.Conversion.REST)
                || (node instanceof Node.Series list && list.separator().equals(Node.empty()) && !list.tentative());
    }

    private long leastBits(Node node) {
        if (node instanceof Node.Call call) {
            return called(call, this::leastBits, 0L);
        }
        if (node instanceof Node.Labelled || node instanceof Node.Concatenation) {
            return node.children().stream().mapToLong(this::leastBits).sum();
        }
        if (node instanceof Node.Alternation || node instanceof Node.Conditional) {
            return node.children().stream().mapToLong(this::leastBits).min().orElse(0);
        }
        if (node instanceof Node.Bits bits) {
            return Math.max(0, bits.width().orElse(0));
        }
        if (node instanceof Node.Converted value) {
            return Math.max(0, value.conversion().width());
        }
        if (node instanceof Node.Implied field) {
            return field.width();
        }
        if (node instanceof Node.Literal literal) {
            return literal.bits().length();
        }
        return node instanceof Node.Spare spare
                ? spare.width()
                : node instanceof Node.Chain ? Byte.SIZE : node instanceof Node.Flag ? 1 : 0;
    }

    private <T> T called(Node.Call call, Function<Node, T> question, T ifRecursive) {
        if (!entered.add(call.rule())) {
            return ifRecursive;
        }
        T answer = question.apply(rules.bodyOf(call.rule()));
        entered.remove(call.rule());
        return answer;
    }

    private static String nameOf(Node node) {
        return node.walk()
                .flatMap(one -> one instanceof Node.Labelled labelled
                        ? Stream.of(labelled.label())
                        : one instanceof Node.Call call ? Stream.of(call.rule().name()) : Stream.empty())
                .findFirst()
                .map(name -> "'" + name + "'")
                .orElse("a field");
    }
}
