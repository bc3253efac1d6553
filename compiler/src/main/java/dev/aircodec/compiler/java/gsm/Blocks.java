package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns steps into code. A block makes its members present as it is read, and requires them when it is written. */
final class Blocks {
    private final Scope scope;

    Blocks(Scope scope) {
        this.scope = scope;
    }

    Code block(List<Step> steps) {
        return block(steps, false);
    }

    /** Makes a record's outermost block, which also makes all other members absent. */
    Code outermost(List<Step> steps) {
        return block(steps, true);
    }

    /** Makes the code of steps whose members are seen to by the block around them. */
    Code steps(List<Step> steps) {
        Sequence sequence = new Sequence();
        addAll(steps, sequence);
        return fitted(sequence);
    }

    private void addAll(List<Step> steps, Sequence sequence) {
        int next = 0;
        while (next < steps.size()) {
            Step step = steps.get(next++);
            if (step instanceof Step.Count count
                    && count.variable().once()
                    && next < steps.size()
                    && steps.get(next) instanceof Step.Raw raw
                    && raw.member() == count.of()
                    && !scope.slot(raw.member()).form().isScalar()) {
                Code both = new Counts(scope).withString(count);
                sequence.add(both.read(), both.write());
                next++;
            } else {
                add(step, sequence);
            }
        }
    }

    void add(Step step, Sequence sequence) {
        if (new Leaves(scope).add(step, sequence) || new ImpliedFields(scope).add(step, sequence)) {
            return;
        }
        Code code;
        if (step instanceof Step.Group group) {
            code = new Branches(scope).group(group);
        } else if (step instanceof Step.Conditional conditional) {
            code = new Branches(scope).conditional(conditional);
        } else if (step instanceof Step.Guarded guarded) {
            code = new Branches(scope).guarded(guarded);
        } else if (step instanceof Step.Chain chain) {
            code = new Branches(scope).chain(chain, 0);
        } else if (step instanceof Step.Truncated truncated) {
            code = new Truncations(scope).of(truncated);
        } else if (step instanceof Step.Window window) {
            code = new Windows(scope).of(window);
        } else if (step instanceof Step.PseudoLength length) {
            code = new InformationElements(scope).pseudoLength(length);
        } else {
            code = new InformationElements(scope).ies((Step.Ies) step, false);
        }
        sequence.add(code.read(), code.write());
    }

    /** Has a condition look at a field that was just read, which is quicker than at its variable. */
    private List<Step> forwarded(List<Step> steps) {
        Map<Integer, Step.Assign> fields = new HashMap<>();
        List<Step> result = new ArrayList<>();
        Function<Expression.Variable, Expression> forward = variable -> {
            Step.Assign field = fields.get(variable.register());
            if (field != null && variable.once()) {
                result.remove(field);
            }
            return field == null ? variable : field.value();
        };
        for (Step step : steps) {
            Step next = step instanceof Step.Conditional choice
                    ? new Step.Conditional(choice.condition().with(forward), choice.then(), choice.otherwise())
                    : step;
            result.add(next);
            if (step instanceof Step.Assign assign
                    && assign.value() instanceof Expression.MemberValue field
                    && scope.slot(field.member()).holding().stored().equals(TypeName.INT)) {
                fields.put(assign.variable().register(), assign);
            } else if (!(step instanceof Step.Unsigned
                    || step instanceof Step.Flag
                    || step instanceof Step.Constant
                    || step instanceof Step.Usual)) {
                fields.clear();
            }
        }
        return result;
    }

    private Code block(List<Step> written, boolean outermost) {
        List<Step> steps = forwarded(written);
        Sequence sequence = new Sequence();
        int from = 0;
        do {
            int checkpoint = steps.subList(from, steps.size()).indexOf(new Step.Checkpoint());
            List<Step> segment = steps.subList(from, checkpoint < 0 ? steps.size() : from + checkpoint);
            List<Integer> required = Step.requiredOf(segment);
            sequence.add(
                    outermost && from == 0 ? scope.reset(required) : scope.mark(required),
                    scope.require(required, "out"));
            addAll(segment, sequence);
            from += segment.size() + 1;
        } while (from < steps.size());
        return fitted(sequence);
    }

    private Code fitted(Sequence sequence) {
        return new Code(scope.reading.fit(sequence.reads()), scope.writing.fit(sequence.writes()));
    }
}
