package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns of alternatives that a decoder can never take. A lost bar makes such ones, and is no syntax error. */
final class Reachability {
    /** An alternative: the parts of its concatenation, and where each stands. */
    record Alternative(List<Node> parts, List<Location> places) {}

    private Reachability() {}

    /** Takes whether the alternatives stand in braces, which hint at a choice even if there is only one. */
    static void check(List<Alternative> alternatives, boolean braced, ErrorCollector errors) {
        List<String> prefixes =
                alternatives.stream().map(one -> constantAt(one.parts(), 0)).toList();
        for (int i = 0; i < alternatives.size(); i++) {
            Alternative alternative = alternatives.get(i);
            if (isShadowed(alternatives, prefixes, i)) {
                errors.warning(
                        alternative.places().get(0),
                        "this alternative cannot be reached: one before it takes the same bits");
            }
            if ((braced || alternatives.size() > 1) && !prefixes.contains("")) {
                swallowed(alternative.parts(), prefixes)
                        .ifPresent(
                                part -> errors.warning(
                                        alternative.places().get(part),
                                        "this looks like an alternative, and cannot be reached as one; is a '|' missing before it?"));
            }
        }
    }

    /** An earlier alternative with a shorter or equal prefix wins, unless something further on in it can fail. */
    private static boolean isShadowed(List<Alternative> alternatives, List<String> prefixes, int index) {
        return IntStream.range(0, index)
                .anyMatch(i -> !prefixes.get(i).isEmpty()
                        && prefixes.get(index).startsWith(prefixes.get(i))
                        && alternatives.get(i).parts().stream()
                                .dropWhile(part -> !bitsOf(part).isEmpty())
                                .flatMap(Node::walk)
                                .noneMatch(node -> node instanceof Node.Literal || node instanceof Node.Combined));
    }

    /** Finds constant bits inside an alternative that would be a prefix of their own, as they are none of the others. */
    private static OptionalInt swallowed(List<Node> parts, List<String> prefixes) {
        String own = constantAt(parts, 0);
        if (prefixes.size() == 1 && own.matches("01|LH") && parts.size() > 2 && parts.get(1) instanceof Node.Literal) {
            return OptionalInt.of(1);
        }
        return IntStream.range(1, parts.size() - 1)
                .filter(i -> bitsOf(parts.get(i - 1)).isEmpty() && !(parts.get(i - 1) instanceof Node.Repeat))
                .filter(i -> {
                    String bits = constantAt(parts, i);
                    return bits.length() == own.length()
                            && bits.matches("[01]+") == own.matches("[01]+")
                            && (prefixes.size() > 1 || bits.matches("1|H"))
                            && prefixes.stream().noneMatch(other -> other.startsWith(bits) || bits.startsWith(other));
                })
                .findFirst();
    }

    private static String constantAt(List<Node> parts, int index) {
        return parts.stream()
                .skip(index)
                .map(Reachability::bitsOf)
                .takeWhile(bits -> !bits.isEmpty())
                .collect(Collectors.joining());
    }

    /** Returns the bits of a literal or of a field such as {@code < TYPE : bit (2) == 01 >}, or else nothing. */
    private static String bitsOf(Node part) {
        Node node = part.unlabelled();
        if (node instanceof Node.Concatenation && node.parts().size() == 1) {
            return bitsOf(node.parts().get(0));
        }
        if (node instanceof Node.Combined fixed && fixed.operation() == Node.Operation.INTERSECTION) {
            return bitsOf(fixed.right());
        }
        return node instanceof Node.Literal literal ? literal.bits() : "";
    }
}
