package dev.aircodec.compiler.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the members of CSN.1 and tables that need not be set, as they can be sent as padding, as empty or as their defaults. */
public final class Fallbacks {
    private final Schema schema;

    public Fallbacks(Schema schema) {
        this.schema = schema;
    }

    /** Tells whether a record's member has a fallback, or a choice's alternative is the one that the choice falls back on. */
    public boolean exists(Type owner, int index) {
        return exists(owner, index, Set.of());
    }

    /** Tells whether steps of a record send nothing but spare padding when none of their members is set. */
    public boolean arePadding(Type.RecordType record, List<Step> steps) {
        return arePadding(steps, typesOf(record), Set.of());
    }

    private boolean exists(Type owner, int index, Set<Type> around) {
        if (owner instanceof Type.ChoiceType choice) {
            return paddingAlternative(choice, around) == index;
        }
        if (!(owner instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields)) {
            return false;
        }
        Member member = record.members().get(index);
        return member.role() != Member.Role.ERROR_BRANCH
                && (isRelativeFlag(fields.steps(), fields.members().get(index)) || canBeEmpty(member.type(), around));
    }

    private boolean canBeEmpty(Type written, Set<Type> around) {
        Type type = schema.resolve(written);
        if (type instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields) {
            return !fields.message()
                    && !isAround(written, around)
                    && IntStream.range(0, record.members().size())
                            .allMatch(
                                    i -> record.members().get(i).optional() || exists(record, i, with(around, written)))
                    && fields.steps().stream()
                            .noneMatch(step -> step instanceof Step.Guarded || step instanceof Step.Undefined);
        }
        if (type instanceof Type.ChoiceType choice) {
            return !isAround(written, around) && paddingAlternative(choice, with(around, written)) >= 0;
        }
        Optional<Constraint> size = type instanceof Type.OctetsType octets
                ? Optional.of(octets.size())
                : type instanceof Type.BitsType bits
                        ? Optional.of(bits.size())
                        : type instanceof Type.TextType text
                                        && text.size().root().max().isPresent()
                                ? Optional.of(text.size())
                                : Optional.empty();
        return size.filter(sizes -> sizes.root().contains(BigInteger.ZERO)).isPresent();
    }

    private int paddingAlternative(Type.ChoiceType choice, Set<Type> around) {
        List<Layout.Alternative> alternatives =
                choice.layout() instanceof Layout.Alternatives layout ? layout.alternatives() : List.of();
        return IntStream.range(0, alternatives.size())
                .filter(i -> !alternatives.get(i).prefixes().patterns().contains("")
                        && arePadding(
                                alternatives.get(i).steps(),
                                member -> choice.alternatives().get(i).type(),
                                around))
                .findFirst()
                .orElse(-1);
    }

    private boolean arePadding(List<Step> steps, IntFunction<Type> types, Set<Type> around) {
        return steps.stream().allMatch(step -> isPadding(step, types, around));
    }

    private boolean isPadding(Step step, IntFunction<Type> types, Set<Type> around) {
        if (step instanceof Step.Constant constant) {
            return constant.bits().matches("L+");
        }
        if (step instanceof Step.Group group) {
            return arePadding(group.absent(), types, around);
        }
        if (step instanceof Step.Truncated truncated) {
            return truncated.components().stream().allMatch(steps -> arePadding(steps, types, around));
        }
        if (step instanceof Step.Nested nested) {
            Type written = types.apply(nested.member());
            Type type = schema.resolve(written);
            return type instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields
                    ? !isAround(written, around) && arePadding(fields.steps(), typesOf(record), with(around, written))
                    : type instanceof Type.NullType || (type instanceof Type.ChoiceType && canBeEmpty(written, around));
        }
        return (step instanceof Step.Flag flag && flag.relative())
                || step.equals(new Step.Padding(Step.Fill.L))
                || step instanceof Step.Assign
                || step instanceof Step.Checkpoint;
    }

    private static boolean isRelativeFlag(List<Step> steps, int member) {
        return steps.stream()
                .anyMatch(step -> step.equals(new Step.Flag(member, true))
                        || (step instanceof Step.Group group && isRelativeFlag(group.present(), member))
                        || (step instanceof Step.Guarded guarded && isRelativeFlag(guarded.body(), member))
                        || (step instanceof Step.Truncated truncated
                                && truncated.components().stream().anyMatch(inner -> isRelativeFlag(inner, member))));
    }

    private static IntFunction<Type> typesOf(Type.RecordType record) {
        return member -> record.members()
                .get(((Layout.Fields) record.layout()).members().indexOf(member))
                .type();
    }

    private static boolean isAround(Type written, Set<Type> around) {
        return written instanceof Type.Reference && around.contains(written);
    }

    /** Only a reference can lead back to a type. */
    private static Set<Type> with(Set<Type> around, Type written) {
        return written instanceof Type.Reference
                ? Stream.concat(around.stream(), Stream.of(written)).collect(Collectors.toSet())
                : around;
    }
}
