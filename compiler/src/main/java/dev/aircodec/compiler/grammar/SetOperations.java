package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;

/** Says what {@code &}, {@code ==}, {@code exclude} and {@code =} come to. */
final class SetOperations {
    private SetOperations() {}

    static Node meaning(Node.Combined node) {
        Node left = node.left();
        Node right = node.right();
        if (left instanceof Node.Labelled labelled
                && (node.operation() != Node.Operation.INTERSECTION || isValues(right))) {
            return labelled.map(
                    content -> meaning(new Node.Combined(content, node.operation(), right, node.location())));
        }
        if (node.operation() == Node.Operation.SEND) {
            return send(left, right);
        }
        if (left instanceof Node.Bits bits && isValues(right)) {
            return restricted(bits, node);
        }
        if (node.operation() == Node.Operation.EXCLUSION) {
            throw new SpecError(
                    node.location(),
                    "only values that are written out can be excluded, and only from a field of fixed width");
        }
        return window(left, right)
                .or(() -> window(right, left))
                .orElseThrow(() -> new SpecError(
                        node.location(),
                        "one side of '&' must be a length, such as bit (n), or values that are written out"));
    }

    static Node number(int width, IntSet values) {
        return values.min().equals(values.max())
                ? new Node.Literal(Prefixes.of(values.min().orElseThrow().longValue(), width))
                : new Node.Bits(Optional.of(Expression.of(width)), 1, Node.Values.of(values));
    }

    static Optional<Node> spare(Node.Literal usual) {
        String bits = usual.bits();
        return bits.matches("[01]{1," + Step.MAX_WIDTH + "}")
                ? Optional.of(new Node.Spare(bits.length(), Long.parseLong(bits, 2)))
                : Optional.empty();
    }

    /** What was received is sent again, so only a string that is sent as nothing, or as one value, is special. */
    private static Node send(Node received, Node sent) {
        if (received instanceof Node.Bits bits && bits.size().isEmpty() && sent.equals(Node.empty())) {
            return new Node.Padding(Step.Fill.L);
        }
        if (received instanceof Node.Bits bits && bits.size().isEmpty() && sent instanceof Node.Padding) {
            return sent;
        }
        if (sent.equals(new Node.Literal("0"))
                && received instanceof Node.Alternation choice
                && Set.copyOf(choice.alternatives()).equals(Set.of(sent, Node.empty()))) {
            return new Node.Literal("0", true);
        }
        return sent instanceof Node.Literal usual
                        && received.equals(Node.Bits.of(usual.bits().length()))
                ? spare(usual).orElse(received)
                : received;
    }

    private static boolean isValues(Node node) {
        return node instanceof Node.Literal
                || node instanceof Node.Flag
                || (node instanceof Node.Bits bits
                        && bits.size().isPresent()
                        && !bits.values().permitted().equals(IntSet.NATURAL));
    }

    private static Node restricted(Node.Bits field, Node.Combined node) {
        Node values = node.right();
        boolean kept = node.operation() == Node.Operation.INTERSECTION;
        long width = values instanceof Node.Literal literal
                ? literal.bits().length()
                : values instanceof Node.Bits bits ? bits.width().orElse(0) : 1;
        if (field.width().orElse(-1) != width) {
            throw new SpecError(
                    node.location(), "the values have " + width + " bits, which the field before them has not");
        }
        if (kept && field.values().equals(Node.Values.ANY)) {
            return values;
        }
        IntSet set = values instanceof Node.Bits bits
                ? bits.values().permitted()
                : values instanceof Node.Literal literal && spare(literal).isPresent()
                        ? IntSet.of(new BigInteger(literal.bits(), 2))
                        : IntSet.EMPTY;
        IntSet before = field.values().permitted().intersect(IntSet.range(0, (1L << width) - 1));
        IntSet after = kept ? before.intersect(set) : before.minus(set);
        if (set.isEmpty() || after.isEmpty()) {
            throw new SpecError(node.location(), "this must leave a value, and be written with 0 and 1");
        }
        return number((int) width, after);
    }

    private static Optional<Node> window(Node length, Node contents) {
        if (!(length.unlabelled() instanceof Node.Bits bits) || !bits.values().equals(Node.Values.ANY)) {
            return Optional.empty();
        }
        Node window = bits.size()
                .<Node>map(size -> new Node.Window(
                        new Extent.Given(Expression.of(size, Expression.Operator.TIMES, Expression.of(bits.unit()))),
                        contents))
                .orElse(contents);
        return Optional.of(length instanceof Node.Labelled labelled ? labelled.map(content -> window) : window);
    }
}
