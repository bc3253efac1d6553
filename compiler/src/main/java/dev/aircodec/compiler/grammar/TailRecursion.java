package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.IntSet;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Turns a rule that ends with itself into a list. */
final class TailRecursion {
    private TailRecursion() {}

    static Node toList(Rule rule, Node body) {
        Node self = new Node.Call(rule);
        List<Node> parts = body.parts();
        if (body.walk().filter(self::equals).count() != 1
                || !(parts.get(parts.size() - 1) instanceof Node.Alternation choice)
                || choice.alternatives().size() != 2) {
            return body;
        }
        Node item = Simplifier.concatenation(parts.subList(0, parts.size() - 1));
        for (int i = 0; i < 2; i++) {
            List<Node> again = choice.alternatives().get(i).parts();
            Node end = choice.alternatives().get(1 - i);
            if (again.isEmpty() || !again.get(again.size() - 1).unlabelled().equals(self)) {
                continue;
            }
            Node before = Simplifier.concatenation(again.subList(0, again.size() - 1));
            if (item.equals(Node.empty()) && !before.equals(Node.empty()) && !Shapes.hasMembers(end)) {
                // X ::= 0 | 1 a X
                return Simplifier.concatenation(List.of(named(rule, new Node.Repeat(before, Optional.empty())), end));
            }
            boolean flagged = before instanceof Node.Literal && end instanceof Node.Literal;
            if (!item.equals(Node.empty()) && (flagged || (before.equals(Node.empty()) && end.equals(Node.empty())))) {
                // X ::= a { 0 | 1 X }, and X ::= a { X | null }
                return Simplifier.concatenation(List.of(
                        named(rule, new Node.Series(item, before, IntSet.atLeast(BigInteger.ONE), !flagged)), end));
            }
        }
        return body;
    }

    private static Node named(Rule rule, Node list) {
        return new Node.Labelled(rule.name().replaceFirst("(?i)[ _](struct|IE)$", ""), list, rule.doc());
    }
}
