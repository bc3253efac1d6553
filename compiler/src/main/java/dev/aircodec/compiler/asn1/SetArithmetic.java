package dev.aircodec.compiler.asn1;

import dev.aircodec.compiler.asn1.syntax.ConstraintNode;
import dev.aircodec.compiler.asn1.syntax.ValueNode;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Evaluates unions, intersections and exclusions in one respect: values, sizes or characters. A constraint that says
 * nothing in that respect evaluates to nothing (X.691 10.3.21).
 *
 * @param elements evaluates what is not set arithmetic
 * @param exact whether the elements say nothing in any other respect, so that excluding one excludes all it holds
 */
record SetArithmetic(Function<ConstraintNode, Optional<Constraint>> elements, boolean exact) {
    Optional<Constraint> evaluate(ConstraintNode node) {
        if (node instanceof ConstraintNode.Extensible extensible) {
            // Additions are looked at only for their mistakes: a still newer peer may send any value.
            extensible.additions().ifPresent(this::evaluate);
            return evaluate(extensible.root()).map(root -> new Constraint(root.root(), IntSet.ALL, true));
        }
        if (node instanceof ConstraintNode.Union union) {
            List<Constraint> parts = evaluateEach(union.parts());
            return parts.size() < union.parts().size() ? Optional.empty() : combine(parts, IntSet::union);
        }
        if (node instanceof ConstraintNode.Intersection intersection) {
            return combine(evaluateEach(intersection.parts()), IntSet::intersect);
        }
        if (node instanceof ConstraintNode.Except except) {
            Optional<Constraint> base = except.base().flatMap(this::evaluate);
            Optional<Constraint> excluded = evaluate(except.excluded())
                    .filter(set -> exact || except.excluded() instanceof ConstraintNode.Size);
            return excluded.isEmpty() ? base : Optional.of(exclude(base.orElse(Constraint.ANY_VALUE), excluded.get()));
        }
        return elements.apply(node);
    }

    /** Evaluates a range whose MIN and MAX are those of the parent type. */
    static Constraint range(ConstraintNode.Range range, Function<ValueNode, BigInteger> number, IntSet parent) {
        IntSet above = range.lower()
                .value()
                .map(number)
                .or(parent::min)
                .map(min -> IntSet.atLeast(range.lower().open() ? min.add(BigInteger.ONE) : min))
                .orElse(IntSet.ALL);
        IntSet below = range.upper()
                .value()
                .map(number)
                .or(parent::max)
                .map(max -> IntSet.atMost(range.upper().open() ? max.subtract(BigInteger.ONE) : max))
                .orElse(IntSet.ALL);
        if (above.intersect(below).isEmpty()) {
            throw new SpecError(
                    range.location(),
                    "the range is empty: it starts at " + above.min().orElseThrow() + " and ends at "
                            + below.max().orElseThrow());
        }
        return Constraint.closed(above.intersect(below));
    }

    /** What is excluded cannot be sent, but encodings do not see that. */
    private static Constraint exclude(Constraint base, Constraint excluded) {
        IntSet gone = excluded.root().intersect(excluded.permitted());
        return new Constraint(base.root(), base.permitted().minus(gone), base.extensible());
    }

    private List<Constraint> evaluateEach(List<ConstraintNode> parts) {
        return parts.stream().map(this::evaluate).flatMap(Optional::stream).toList();
    }

    private static Optional<Constraint> combine(List<Constraint> parts, BiFunction<IntSet, IntSet, IntSet> operation) {
        return parts.stream()
                .reduce((a, b) -> new Constraint(
                        operation.apply(a.root(), b.root()),
                        operation.apply(a.permitted(), b.permitted()),
                        a.extensible() || b.extensible()));
    }
}
