package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lowers {@code |} to optional members or to a choice, and {@code !} to a member that says it was taken. */
final class Choices {
    private final Lowering lowering;
    private final FirstBits firstBits;

    Choices(Lowering lowering) {
        this.lowering = lowering;
        this.firstBits = lowering.grammar().firstBits();
    }

    Fragment alternation(Node.Alternation node) {
        List<Node> sent = node.alternatives().stream()
                .filter(one -> !one.equals(Node.empty()))
                .toList();
        boolean mayEnd = sent.size() < node.alternatives().size();
        if (sent.size() == 2) {
            List<Prefixes> prefixes = firstBits.of(sent);
            int present = Shapes.hasMembers(sent.get(0)) ? 0 : 1;
            Prefixes absent = prefixes.get(1 - present);
            boolean optional =
                    !Shapes.hasMembers(sent.get(1 - present)) && (mayEnd || Shapes.hasMembers(sent.get(present)));
            if (optional && !prefixes.get(present).overlaps(absent)) {
                return group(sent.get(present), prefixes.get(present).apartFrom(absent), sent.get(1 - present), mayEnd);
            }
            if (optional
                    && sent.get(1 - present) instanceof Node.Padding
                    && !firstBits.spelled(sent.get(present)).patterns().contains("")) {
                Prefixes first = new Prefixes(firstBits.spelled(sent.get(present)).patterns().stream()
                        .map(bits -> bits.replaceFirst("^(\\.*.).*", "$1"))
                        .distinct()
                        .toList());
                return group(sent.get(present), first, sent.get(1 - present), mayEnd);
            }
        }
        return mayEnd
                ? lowering.lower(
                        new Node.Truncation(List.of(sent.size() == 1 ? sent.get(0) : new Node.Alternation(sent)), true))
                : choice(sent, Optional.empty());
    }

    Fragment fitting(Node.Fitting node) {
        return group(node.field(), new Prefixes(List.of(".".repeat(node.width()))), Node.empty(), false);
    }

    Fragment maybe(Node.Maybe node) {
        Prefixes first = firstBits.spelled(node.contents());
        if (first.patterns().stream().anyMatch(bits -> bits.matches("\\.*"))) {
            throw new SpecError(
                    lowering.rule().location(),
                    "the rows of 'maybe' need a fixed bit or a constraint in their first octet");
        }
        return group(node.contents(), first, Node.empty(), false);
    }

    Fragment errorBranch(Node.ErrorBranch node) {
        Fragment body = lowering.lower(node.body());
        boolean isChoice = node.body() instanceof Node.Alternation alternation
                && !alternation.alternatives().contains(Node.empty())
                && body.only()
                        .filter(entry -> entry.member().type() instanceof Type.ChoiceType)
                        .isPresent()
                && body.steps().get(0) instanceof Step.Nested;
        if (isChoice) {
            return choice(((Node.Alternation) node.body()).alternatives(), Optional.of(node.recovery()));
        }
        Fragment error = error(node.recovery());
        return body.plus(error.optional()).readBy(new Step.Guarded(body.steps(), recovery(node.recovery(), error)));
    }

    private Fragment group(Node present, Prefixes prefixes, Node absent, boolean mayEnd) {
        Fragment inside = lowering.lower(present);
        Fragment outside = lowering.lower(absent);
        Doc doc = new Doc("", "Present only if the group is sent with nothing in it.");
        Fragment marker = !Step.leaveTrace(inside.steps())
                ? lowering.detail("empty " + inside.lead() + " group", new Type.NullType(), doc, Step.Nested::new)
                : Fragment.NONE;
        return Fragment.join(List.of(inside.optional(), marker, outside))
                .readBy(new Step.Group(
                        prefixes, inside.steps(), outside.steps(), mayEnd, Step.membersOf(marker.steps())));
    }

    private Fragment choice(List<Node> written, Optional<Node> recovery) {
        List<Node> nodes = written.stream().flatMap(Choices::spliced).toList();
        List<Prefixes> prefixes = firstBits.of(nodes);
        List<Fragment> lowered = nodes.stream().map(lowering::lower).toList();
        List<Fragment.Entry> entries = new ArrayList<>();
        List<Layout.Alternative> alternatives = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Fragment alternative = lowering.single(lowered.get(i), name(nodes, lowered, i));
            Prefixes later =
                    prefixes.subList(i + 1, nodes.size()).stream().reduce(new Prefixes(List.of()), Prefixes::plus);
            Prefixes others = prefixes.subList(0, i).stream().reduce(later, Prefixes::plus);
            // Many alternatives are a table of codes, which a switch reads whole.
            Prefixes own = prefixes.get(i).apartFrom(nodes.size() > 4 ? Prefixes.ANY : others);
            entries.add(alternative.entries().get(0));
            alternatives.add(new Layout.Alternative(own, alternative.steps(), own.overlaps(later)));
        }
        List<String> leads =
                entries.stream().map(Fragment.Entry::lead).distinct().toList();
        String lead = lowered.stream()
                .filter(one -> !one.visible().isEmpty())
                .map(Fragment::lead)
                .findFirst()
                .orElse(leads.get(0));
        String name =
                leads.size() == 2 && lowered.stream().allMatch(one -> one.only().isPresent())
                        ? String.join(" or ", leads)
                        : lead + " choice";
        Optional<Fragment> error = recovery.map(this::error);
        error.ifPresent(branch -> entries.add(branch.entries().get(0)));
        Type type = new Type.ChoiceType(
                Fragment.numbered(entries.stream().map(Fragment.Entry::member).toList()),
                false,
                new Layout.Alternatives(alternatives, recovery.map(node -> recovery(node, error.orElseThrow()))));
        Fragment whole = lowering.member(name, type, Step.Nested::new);
        return new Fragment(
                List.of(new Fragment.Entry(
                        whole.entries().get(0).id(), whole.entries().get(0).member(), lead)),
                whole.steps());
    }

    /** {@code 1 { 0 a | 1 b }} among alternatives is two more of them. */
    private static Stream<Node> spliced(Node alternative) {
        List<Node> parts = alternative.parts();
        return parts.size() == 2
                        && parts.get(0) instanceof Node.Literal
                        && parts.get(1) instanceof Node.Alternation inner
                        && inner.alternatives().stream()
                                        .filter(Shapes::hasMembers)
                                        .count()
                                > 1
                        && !inner.alternatives().contains(Node.empty())
                ? inner.alternatives().stream()
                        .flatMap(one -> spliced(Simplifier.concatenation(List.of(parts.get(0), one))))
                : Stream.of(alternative);
    }

    /** Names an alternative after the first label that the others lack, or else after its first bits. */
    private String name(List<Node> nodes, List<Fragment> lowered, int index) {
        Set<String> elsewhere = IntStream.range(0, nodes.size())
                .filter(i -> i != index)
                .boxed()
                .flatMap(i -> labels(nodes.get(i)))
                .collect(Collectors.toSet());
        Fragment fragment = lowered.get(index);
        if (!fragment.visible().isEmpty()) {
            return "with "
                    + fragment.visible().stream()
                            .map(Fragment.Entry::lead)
                            .filter(lead -> !elsewhere.contains(lead))
                            .findFirst()
                            .orElse(fragment.lead());
        }
        String bits = firstBits.spelled(nodes.get(index)).patterns().get(0).replace('.', 'x');
        return labels(nodes.get(index))
                .findFirst()
                .map(label -> elsewhere.contains(label) ? label + " " + bits : label)
                .orElse("bits " + bits)
                .strip();
    }

    private static Stream<String> labels(Node node) {
        return node.walk()
                .flatMap(one -> one instanceof Node.Labelled labelled ? Stream.of(labelled.label()) : Stream.empty());
    }

    /** Returns the member that holds what an error branch read: its bits, unless it has fields. */
    private Fragment error(Node recovery) {
        String label = labels(recovery).findFirst().orElse("error");
        Fragment error = Shapes.discards(recovery)
                ? lowering.member(label, Lowering.anyBits(), id -> new Step.Raw(id, Optional.empty()))
                : lowering.single(lowering.lower(recovery), label);
        return error.with(member -> member.named(label)
                .in(Member.Role.ERROR_BRANCH)
                .documented(new Doc("! " + label, "Present only if this error branch was taken.")));
    }

    private Layout.Recovery recovery(Node node, Fragment error) {
        return new Layout.Recovery(
                error.entries().get(0).member().name(), firstBits.spelled(node), error.steps(), Shapes.discards(node));
    }
}
