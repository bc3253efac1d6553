package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import java.util.List;
import java.util.stream.Stream;

/** Questions about what a description will come to. */
final class Shapes {
    private static final int MANY = 2;

    private Shapes() {}

    /** Tells whether there is anything in it that a user sets. */
    static boolean hasMembers(Node node) {
        return node.walk()
                .anyMatch(one -> one instanceof Node.Bits
                        || one instanceof Node.Flag
                        || one instanceof Node.Call
                        || one instanceof Node.Undefined
                        || one instanceof Node.Converted
                        || one instanceof Node.Alternation
                        || one instanceof Node.Repeat
                        || one instanceof Node.Series
                        || one instanceof Node.Window);
    }

    /** Tells whether it needs no class: it is at most one member, perhaps an optional one or a list. */
    static boolean isOneFieldOrNone(Node node) {
        return fields(node instanceof Node.Alternation choice ? optionalPart(choice) : node, true) < MANY;
    }

    /** Returns what a label stands on, through the other labels and the fixed length that a table's row puts around it. */
    static Node field(Node node) {
        return node.unlabelled() instanceof Node.Window window
                        && window.extent() instanceof Extent.Given given
                        && given.width().constant().isPresent()
                ? field(window.contents())
                : node.unlabelled();
    }

    static boolean isOpenList(Node node) {
        return node.unlabelled() instanceof Node.Series
                || (node.unlabelled() instanceof Node.Repeat list
                        && list.count().isEmpty());
    }

    /** Tells whether an error branch only says how it starts, and throws the rest away. */
    static boolean discards(Node recovery) {
        List<Node> leaves =
                recovery.walk().filter(node -> node.children().isEmpty()).toList();
        return leaves.get(leaves.size() - 1) instanceof Node.Padding
                && leaves.stream()
                        .allMatch(leaf -> leaf instanceof Node.Padding
                                || leaf instanceof Node.Literal
                                || (leaf instanceof Node.Bits bits
                                        && !bits.values().equals(Node.Values.ANY)));
    }

    /** Returns the expressions that stand directly in a description. */
    static Stream<Expression> expressions(Node node) {
        if (node instanceof Node.Bits bits) {
            return bits.size().stream();
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat.count().stream();
        }
        if (node instanceof Node.Window window && window.extent() instanceof Extent.Given given) {
            return Stream.of(given.width());
        }
        if (node instanceof Node.Conditional conditional) {
            return Stream.of(conditional.condition());
        }
        if (node instanceof Node.InUnits counted) {
            return Stream.of(new Expression.Variable(counted.length(), -1), counted.unit());
        }
        if (node instanceof Node.Converted converted) {
            return converted.given().stream();
        }
        if (node instanceof Node.Guard guard) {
            return Stream.of(guard.condition());
        }
        return node instanceof Node.Let let ? Stream.of(let.value()) : Stream.empty();
    }

    private static Node optionalPart(Node.Alternation choice) {
        List<Node> filled = choice.alternatives().stream()
                .filter(one -> !(one instanceof Node.Literal))
                .toList();
        return choice.alternatives().size() == 2 && filled.size() == 1 && hasMembers(filled.get(0))
                ? filled.get(0)
                : choice;
    }

    private static int fields(Node node, boolean mayBeList) {
        if (expressions(node).anyMatch(expression -> expression.constant().isEmpty())) {
            return MANY;
        }
        if (node instanceof Node.Bits || node instanceof Node.Flag || node instanceof Node.Call) {
            return 1;
        }
        if (node instanceof Node.Converted converted) {
            return mayBeList || !converted.conversion().ambiguous() ? 1 : MANY;
        }
        if (node instanceof Node.Repeat || node instanceof Node.Series) {
            return mayBeList ? Math.max(1, fields(node.children().get(0), false)) : MANY;
        }
        if (node instanceof Node.Concatenation
                && node.parts().stream().anyMatch(part -> part instanceof Node.Padding)) {
            return MANY;
        }
        if (node instanceof Node.Concatenation || node instanceof Node.Labelled) {
            return node.children().stream()
                    .mapToInt(child -> fields(child, mayBeList))
                    .sum();
        }
        return node instanceof Node.Literal || node instanceof Node.Padding ? 0 : MANY;
    }
}
