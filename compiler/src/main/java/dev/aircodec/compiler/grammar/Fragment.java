package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a description is lowered to: members, and the steps that read them. */
record Fragment(List<Entry> entries, List<Step> steps) {
    static final Fragment NONE = new Fragment(List.of(), List.of());

    /**
     * A member.
     *
     * @param id the number by which steps know it
     * @param lead the first label in it, which what holds it may be named after
     */
    record Entry(int id, Member member, String lead) {
        Entry with(UnaryOperator<Member> change) {
            return new Entry(id, change.apply(member), lead);
        }

        boolean isDetail() {
            return member.name().startsWith("$")
                    || member.role() == Member.Role.ERROR_BRANCH
                    || member.role() == Member.Role.HINT;
        }
    }

    static Fragment of(Step... steps) {
        return new Fragment(List.of(), List.of(steps));
    }

    static Fragment join(List<Fragment> parts) {
        return new Fragment(
                parts.stream().flatMap(part -> part.entries.stream()).toList(),
                parts.stream().flatMap(part -> part.steps.stream()).toList());
    }

    Fragment plus(Fragment next) {
        return join(List.of(this, next));
    }

    /** Returns the same members, read by one step. */
    Fragment readBy(Step step) {
        return new Fragment(entries, List.of(step));
    }

    Fragment with(UnaryOperator<Member> change) {
        return new Fragment(entries.stream().map(entry -> entry.with(change)).toList(), steps);
    }

    Fragment optional() {
        return with(Member::asOptional);
    }

    /** Returns the members that a user sets. */
    List<Entry> visible() {
        return entries.stream().filter(entry -> !entry.isDetail()).toList();
    }

    String lead() {
        return visible().stream().map(Entry::lead).findFirst().orElse("value");
    }

    /** Returns the member, if there is just one and it is always there, so that it needs no record around it. */
    Optional<Entry> only() {
        return entries.size() == 1
                        && Step.requiredOf(steps).size() == 1
                        && entries.get(0).member().defaultValue().isEmpty()
                ? Optional.of(entries.get(0))
                : Optional.empty();
    }

    /** These notations repeat labels, so a later one gets a number. */
    static List<Member> numbered(List<Member> members) {
        Set<String> names = new HashSet<>();
        return members.stream()
                .map(member -> {
                    String unique = member.name();
                    for (int n = 2; !names.add(unique); n++) {
                        unique = member.name() + " " + n;
                    }
                    return member.named(unique);
                })
                .toList();
    }

    Type.RecordType toRecord(boolean message) {
        return new Type.RecordType(
                numbered(entries.stream().map(Entry::member).toList()),
                false,
                new Layout.Fields(entries.stream().map(Entry::id).toList(), steps, message));
    }

    /** Returns the type of a whole rule or window: a choice if that is all there is before the padding, or else a record. */
    Type toMessage() {
        boolean alone = !steps.isEmpty()
                && steps.get(0) instanceof Step.Nested
                && steps.stream()
                        .skip(1)
                        .allMatch(step -> step instanceof Step.Padding || step instanceof Step.Checkpoint);
        if (!alone || only().isEmpty() || !(entries.get(0).member().type() instanceof Type.ChoiceType choice)) {
            return toRecord(false);
        }
        if (!(choice.layout() instanceof Layout.Alternatives layout)) {
            return choice;
        }
        List<Step> padding =
                steps.stream().filter(step -> step instanceof Step.Padding).toList();
        List<Layout.Alternative> padded = layout.alternatives().stream()
                .map(one -> new Layout.Alternative(
                        one.prefixes(),
                        Stream.concat(one.steps().stream(), padding.stream()).toList(),
                        one.tentative()))
                .toList();
        return new Type.ChoiceType(choice.alternatives(), false, new Layout.Alternatives(padded, layout.recovery()));
    }
}
