package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lowers descriptions that follow one another, and takes the lengths and counts among them off the user's hands. */
final class Concatenations {
    private final Lowering lowering;

    Concatenations(Lowering lowering) {
        this.lowering = lowering;
    }

    Fragment lower(List<Node> written, Node following) {
        List<Node> parts = withLengthsInWindows(written);
        Map<Integer, Integer> counted = new HashMap<>();
        List<Fragment> fragments = new ArrayList<>();
        List<Step> strays = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Node part = parts.get(i);
            int user = userOfCount(parts, i);
            if (part instanceof Node.Implied field) {
                fragments.add(lowering.blanks().field(field, parts.subList(i + 1, parts.size()), strays));
            } else if (user >= 0 && !counted.containsValue(user)) {
                counted.put(i, user);
                lowering.define(((Node.Labelled) part).label(), Lowering.valuesOf((Node.Bits) part.unlabelled()), true);
                fragments.add(Fragment.NONE);
            } else {
                Node rest = Node.of(new Node.Concatenation(parts.subList(i + 1, parts.size())), following);
                Fragment fragment = lowering.part(part, rest);
                fragments.add(
                        lowering.grammar().mayStop(part)
                                ? fragment.plus(Fragment.of(new Step.Checkpoint()))
                                : fragment);
            }
        }
        counted.forEach((field, user) ->
                fragments.set(field, count((Node.Labelled) parts.get(field), parts.get(user), fragments.get(user))));
        return Fragment.join(fragments).plus(new Fragment(List.of(), strays));
    }

    Fragment truncation(Node.Truncation node) {
        boolean relative = node.walk()
                .anyMatch(one ->
                        (one instanceof Node.Literal literal && literal.bits().matches(".*[LH].*"))
                                || (one instanceof Node.Flag flag && flag.relative()));
        Optional<Step.Fill> missing =
                node.whole() ? Optional.empty() : Optional.of(relative ? Step.Fill.L : Step.Fill.ZEROS);
        List<Fragment> components = components(node.components()).stream()
                .map(lowering::lower)
                .map(component -> omissible(component, !node.whole()))
                .toList();
        Doc doc = new Doc("//", "Present only if the input ended inside a component, which was taken for padding.");
        boolean elastic = components.stream().anyMatch(one -> !node.whole() || !Step.leaveTrace(one.steps()));
        Fragment cut = elastic
                ? lowering.detail("cut", Lowering.unsigned(16), doc, Step.Nested::new)
                        .with(member -> member.in(Member.Role.HINT))
                : Fragment.NONE;
        return Fragment.join(components)
                .plus(cut)
                .readBy(new Step.Truncated(
                        components.stream().map(Fragment::steps).toList(), missing, Step.membersOf(cut.steps())));
    }

    /** A list stays with its terminator, and a length or count with what it measures. */
    private List<Node> components(List<Node> parts) {
        List<Node> components = new ArrayList<>();
        int first = 0;
        int last = 0;
        for (int i = 0; i < parts.size(); i++) {
            boolean terminated = Shapes.isOpenList(parts.get(i))
                    && i + 1 < parts.size()
                    && !Shapes.hasMembers(parts.get(i + 1))
                    // An item that takes the rest leaves no room for a terminator.
                    && parts.get(i)
                            .walk()
                            .noneMatch(node -> node instanceof Node.Bits bits
                                    && bits.size().isEmpty());
            last = Math.max(Math.max(last, userOfCount(parts, i)), terminated || isLengthOfNext(parts, i) ? i + 1 : i);
            if (i == last) {
                components.add(Simplifier.concatenation(parts.subList(first, last + 1)));
                first = last + 1;
            }
        }
        return components;
    }

    /** A number or flag that is left off reads as zero, as the standards have missing bits read. */
    private static Fragment omissible(Fragment component, boolean zeroIfAbsent) {
        List<Integer> required = Step.requiredOf(component.steps());
        return new Fragment(
                component.entries().stream()
                        .map(entry -> entry.with(member -> {
                            if (!required.contains(entry.id())) {
                                return member;
                            }
                            boolean hasZero = member.type() instanceof Type.BooleanType
                                    || (member.type() instanceof Type.IntegerType integer
                                            && integer.values().root().contains(BigInteger.ZERO));
                            return (zeroIfAbsent && hasZero
                                            ? member.withDefault(Value.Whole.of(0))
                                            : member.asOptional())
                                    .in(Member.Role.OMISSIBLE);
                        }))
                        .toList(),
                component.steps());
    }

    private List<Node> withLengthsInWindows(List<Node> parts) {
        List<Node> joined = new ArrayList<>(parts);
        for (int i = 0; i < joined.size(); i++) {
            if (isLengthOfNext(joined, i)) {
                Node.Labelled field = (Node.Labelled) joined.remove(i);
                joined.set(i, prefixed(field, joined.get(i)));
            }
        }
        return joined;
    }

    private static Node prefixed(Node.Labelled field, Node node) {
        if (!(node instanceof Node.Window window)) {
            return node.map(content -> prefixed(field, content));
        }
        Linear length = sizeOf(window).orElseThrow();
        int width = (int) ((Node.Bits) field.unlabelled()).width().orElseThrow();
        return new Node.Window(
                new Extent.Prefixed(field.label(), width, (int) length.base(), (int) length.unit(), IntSet.NATURAL),
                window.contents());
    }

    private boolean isLengthOfNext(List<Node> parts, int i) {
        Registers registers = lowering.grammar().registers();
        return i + 1 < parts.size()
                && parts.get(i) instanceof Node.Labelled field
                && isNumber(field)
                && ((Node.Bits) field.unlabelled()).values().equals(Node.Values.ANY)
                && parts.get(i + 1).unlabelled() instanceof Node.Window window
                && sizeOf(window)
                        .filter(length -> length.counts(field.label()) && length.base() >= 0)
                        .isPresent()
                && !registers.isShared(field.label())
                && parts.stream()
                                .skip(i + 1L)
                                .flatMap(Node::walk)
                                .flatMap(Shapes::expressions)
                                .flatMap(Expression::variables)
                                .filter(variable ->
                                        Registers.key(variable.name()).equals(Registers.key(field.label())))
                                .count()
                        == 1;
    }

    /** Returns the index of the list or string whose size a field gives, or -1. */
    private int userOfCount(List<Node> parts, int i) {
        if (parts.get(i) instanceof Node.Labelled field
                && isNumber(field)
                && !lowering.grammar().registers().isNeeded(lowering.rule(), Registers.GREATEST + field.label())) {
            // After an error branch the size would no longer be the one that was sent.
            for (int j = i + 1; j < parts.size() && !lowering.grammar().mayStop(parts.get(j)); j++) {
                Node user = parts.get(j).unlabelled();
                if (parts.get(j) instanceof Node.Labelled other
                        && Registers.key(other.label()).equals(Registers.key(field.label()))) {
                    return -1;
                }
                if (!(user instanceof Node.Window)
                        && sizeOf(user)
                                .filter(size -> size.counts(field.label()))
                                .isPresent()) {
                    return j;
                }
            }
        }
        return -1;
    }

    private static boolean isNumber(Node.Labelled field) {
        return field.unlabelled() instanceof Node.Bits bits
                && bits.width().orElse(0) > 0
                && bits.width().getAsLong() <= 24;
    }

    private static Optional<Linear> sizeOf(Node node) {
        return node instanceof Node.Bits || node instanceof Node.Repeat || node instanceof Node.Window
                ? Shapes.expressions(node).findFirst().flatMap(Linear::of)
                : Optional.empty();
    }

    private Fragment count(Node.Labelled field, Node user, Fragment used) {
        Node.Bits bits = (Node.Bits) field.unlabelled();
        Linear size = sizeOf(user.unlabelled()).orElseThrow();
        return Fragment.of(new Step.Count(
                lowering.variable(field.label()),
                (int) bits.width().orElseThrow(),
                Lowering.valuesOf(bits),
                used.entries().get(0).id(),
                (int) size.base(),
                (int) size.unit()));
    }
}
