package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.util.List;

/** The code of components that may be left off the end. */
final class Truncations {
    /** What stands for a width that is not known, and is more than a decoder fills in. */
    private static final int UNKNOWN = 1 << 16;

    private final Scope scope;

    Truncations(Scope scope) {
        this.scope = scope;
    }

    Code of(Step.Truncated step) {
        Sequence sequence = new Sequence();
        for (int i = 0; i < step.components().size(); i++) {
            Code code = component(step, i);
            sequence.add(code.read(), code.write());
        }
        // One test passes over all the components of a concatenation that is not there.
        int optional = (int) step.components().stream()
                .takeWhile(steps -> !isUnconditional(steps))
                .count();
        List<Statement> reads = sequence.reads();
        Statement read = optional < 3
                ? scope.reading.fit(reads)
                : Statement.join(
                        scope.reading.fit(reads.subList(0, optional)).inBlock("if (in.continues())"),
                        scope.reading.fit(reads.subList(optional, reads.size())));
        if (step.missing().isPresent()) {
            String outer = scope.local("missing");
            read = Statement.join(
                    Statement.line(
                            "int $L = in.beginTruncation($L)",
                            outer,
                            Expressions.fill(step.missing().get())),
                    read,
                    Statement.line("in.endTruncation($L)", outer));
        } else if (!step.cut().isEmpty()) {
            read = Statement.join(Statement.line("in.markElastic()"), read);
        }
        return new Code(read, scope.writing.fit(sequence.writes()));
    }

    private Code component(Step.Truncated step, int index) {
        List<Step> steps = step.components().get(index);
        Code code = new Blocks(scope).block(steps);
        List<Integer> members = Step.membersOf(steps);
        if (isUnconditional(steps)) {
            return code;
        }
        boolean completed = step.missing().isPresent();
        // Without its members, the component is either written as it would be completed, or ends the window.
        boolean elastic = !Step.leaveTrace(steps)
                || (completed && steps.stream().noneMatch(Step.Guarded.class::isInstance) && haveDefaults(steps));
        int width = mostBits(steps, completed);
        Statement read;
        Statement cut = Statement.NONE;
        if (completed
                ? width <= Long.SIZE
                : width < UNKNOWN && !elastic && step.cut().isEmpty()) {
            read = completed
                    ? code.read().inBlock("if (in.continues())")
                    : code.read().inBlock("if (in.continuesWith($L))", width);
        } else {
            read = tentative(code.read(), members, step.cut(), index).inBlock("if (in.continues())");
            cut = step.cut().isEmpty()
                    ? cut
                    : Statement.line("out.pad($L)", Expressions.fill(Step.Fill.ZEROS))
                            .inBlock(
                                    "if ($L && $L == $L && !($L))",
                                    scope.any(step.cut()),
                                    scope.place(step.cut().get(0)).value(),
                                    index,
                                    scope.any(members));
        }
        return new Code(read, Statement.join(cut, write(step, index, code.write(), elastic)));
    }

    private Statement write(Step.Truncated step, int index, Statement contents, boolean elastic) {
        List<Step> steps = step.components().get(index);
        List<Integer> members = Step.membersOf(steps);
        String first = members.stream()
                .map(member -> scope.place(member).name())
                .filter(name -> !name.startsWith("$"))
                .findFirst()
                .orElse("");
        String from = scope.local("from");
        Statement write = contents;
        if (step.missing().isPresent() || elastic) {
            write = Statement.join(
                    contents,
                    Statement.line(
                            "out.endComponent($L, $L, $L)",
                            from,
                            elastic ? scope.any(members) : "true",
                            Expressions.fill(step.missing().orElse(Step.Fill.ZEROS))));
            if (elastic && steps.stream().anyMatch(Truncations::dependsOnEarlier)) {
                // Earlier fields may ask for members, or be absent themselves. Then the window ended before this.
                String fault = scope.local("failure");
                write = write.inBlock("try")
                        .then(
                                Statement.join(
                                        Statement.line("throw $L", fault).inBlock("if ($L)", scope.any(members)),
                                        Statement.line("out.endBefore($S, $L)", first, from)),
                                "catch ($T $L)",
                                RuntimeTypes.FAULT,
                                fault);
            }
            write = Statement.join(Statement.line("int $L = out.position()", from), write);
        }
        List<Integer> fromHere = step.components().stream()
                .skip(index)
                .flatMap(later -> Step.membersOf(later).stream())
                .toList();
        if (!elastic && scope.arePadding(steps)) {
            // It is sent as its fallback if a later one is set, and else left to the padding.
            return write.inBlock("if ($L)", scope.any(fromHere))
                    .orElse(Statement.line("out.leaveToPadding($S)", first));
        }
        // A component that needs nothing set is also sent to make way for a later one.
        return elastic
                ? write
                : write.inBlock(
                                "if ($L)",
                                scope.any(
                                        haveDefaults(steps)
                                                        && !Step.requiredOf(steps)
                                                                .isEmpty()
                                                ? fromHere
                                                : members))
                        .orElse(Statement.line("out.endBefore($S)", first));
    }

    private boolean haveDefaults(List<Step> steps) {
        return Step.requiredOf(steps).stream()
                .allMatch(member -> scope.slot(member).member().defaultValue().isPresent());
    }

    private static boolean dependsOnEarlier(Step step) {
        return step instanceof Step.Conditional
                || step instanceof Step.Truncated
                || (step instanceof Step.Items items && items.count().isPresent());
    }

    private static boolean isUnconditional(List<Step> steps) {
        return steps.stream().allMatch(one -> one instanceof Step.Padding || one instanceof Step.Assign);
    }

    private Statement tentative(Statement read, List<Integer> members, List<Integer> cut, int index) {
        String mark = scope.local("mark");
        String fault = scope.local("failure");
        Statement note = cut.isEmpty()
                ? Statement.NONE
                : Statement.join(scope.mark(cut), scope.place(cut.get(0)).store(CodeBlock.of("$L", index)));
        return Statement.join(
                Statement.line("long $L = in.mark()", mark),
                read.inBlock("try")
                        .then(
                                Statement.join(
                                        Statement.line("in.dropComponent($L, $L)", fault, mark),
                                        scope.unmark(members),
                                        note),
                                "catch ($T $L)",
                                RuntimeTypes.FAULT,
                                fault));
    }

    /** Returns the width of steps that any bits will do for, which with {@code flagged} groups may be less. */
    private int mostBits(List<Step> steps, boolean flagged) {
        return (int) Math.min(
                UNKNOWN,
                steps.stream().mapToLong(step -> mostBits(step, flagged)).sum());
    }

    private long mostBits(Step step, boolean flagged) {
        if (step instanceof Step.Unsigned number) {
            long width = number.width().constant().orElse(UNKNOWN);
            return ((Type.IntegerType) scope.slot(number.member()).type())
                            .values()
                            .root()
                            .equals(IntSet.range(0, (1L << width) - 1))
                    ? width
                    : UNKNOWN;
        }
        if (flagged
                && step instanceof Step.Group group
                && !group.mayEnd()
                && group.absent().equals(List.of(new Step.Constant("", "0")))
                && group.present().get(0).equals(new Step.Constant("", "1"))) {
            return 1L + mostBits(group.present().subList(1, group.present().size()), true);
        }
        return step instanceof Step.Flag
                ? 1
                : step instanceof Step.Usual usual
                        ? usual.width()
                        : step instanceof Step.Assign || step instanceof Step.Overlay ? 0 : UNKNOWN;
    }
}
