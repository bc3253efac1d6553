package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Lowers repetitions. A list that may be empty need not be set, and is absent when it is empty. */
final class Lists {
    private final Lowering lowering;
    private final FirstBits firstBits;

    Lists(Lowering lowering) {
        this.lowering = lowering;
        this.firstBits = lowering.grammar().firstBits();
    }

    Fragment repeat(Node.Repeat node, Node following) {
        if (node.count().isPresent()) {
            Expression count = lowering.resolve(node.count().get());
            return list(
                    node.item(),
                    lowering.sizes(count),
                    item -> new Layout.Counted(count, item),
                    Optional.of(count),
                    Prefixes.ANY);
        }
        List<Prefixes> starts = firstBits.of(List.of(node.item(), following));
        Prefixes item = starts.get(0);
        Prefixes end = starts.get(1);
        if (!item.overlaps(end)) {
            return repeated(node.item(), item.apartFrom(end), false);
        }
        // An item that may start like a terminator of one bit is taken not to.
        int terminator = end.patterns().size() == 1
                ? List.of("0", "1", "L", "H").indexOf(end.patterns().get(0))
                : -1;
        if (terminator >= 0) {
            return repeated(node.item(), new Prefixes(List.of("10HL".substring(terminator, terminator + 1))), false);
        }
        return repeated(node.item(), Prefixes.MORE, true).with(member -> member.in(Member.Role.OMISSIBLE));
    }

    Fragment series(Node.Series node) {
        boolean separated = !node.separator().equals(Node.empty());
        Prefixes more = separated ? firstBits.spelled(node.separator()) : Prefixes.MORE;
        List<Step> separator = lowering.lower(node.separator()).steps();
        Fragment list = list(
                node.item(),
                node.sizes(),
                item -> new Layout.Repeated(more, separator, item, node.tentative()),
                Optional.empty(),
                more);
        return node.tentative() ? list.with(member -> member.in(Member.Role.OMISSIBLE)) : list;
    }

    Fragment chained(Node item) {
        return list(item, IntSet.atLeast(BigInteger.ONE), Layout.Chained::new, Optional.empty(), Prefixes.ANY);
    }

    private Fragment repeated(Node item, Prefixes more, boolean tentative) {
        return list(
                item,
                IntSet.NATURAL,
                steps -> new Layout.Repeated(more, List.of(), steps, tentative),
                Optional.empty(),
                more);
    }

    private Fragment list(
            Node node, IntSet sizes, Function<List<Step>, Layout> layout, Optional<Expression> count, Prefixes first) {
        Fragment item = lowering.single(
                lowering.lower(node), node instanceof Node.Labelled labelled ? labelled.label() : "item");
        Fragment.Entry entry = item.entries().get(0);
        Type type =
                new Type.ListType(entry.member().named("item"), Constraint.closed(sizes), layout.apply(item.steps()));
        boolean mayBeEmpty = sizes.contains(BigInteger.ZERO);
        Fragment list = lowering.member(
                        entry.lead(), type, id -> mayBeEmpty ? new Step.Items(id, count, first) : new Step.Nested(id))
                .with(member -> member.documented(entry.member().doc()));
        return mayBeEmpty ? list.with(member -> member.withDefault(new Value.Components(new TreeMap<>()))) : list;
    }
}
