package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The code of the steps that go one way or another inside a record. */
final class Branches {
    private final Scope scope;
    private final Blocks blocks;

    Branches(Scope scope) {
        this.scope = scope;
        this.blocks = new Blocks(scope);
    }

    Code group(Step.Group step) {
        List<Integer> inside = Step.membersOf(step.present());
        Optional<String> flag = flagOf(step);
        Code present = blocks.block(flag.isPresent() ? withoutFirstBit(step.present()) : step.present());
        Code absent = blocks.block(flag.isPresent() ? withoutFirstBit(step.absent()) : step.absent());
        String name = inside.isEmpty() ? "" : scope.place(inside.get(0)).name();
        CodeBlock test = flag.map(bit -> CodeBlock.of(
                        "$Lin.read$L($S)",
                        "0L".contains(bit) ? "!" : "",
                        "01".contains(bit) ? "Boolean" : "High",
                        name))
                .orElse(CodeBlock.of("$L", Expressions.sees(step.prefixes())));
        Statement markEmpty = step.marker().isEmpty()
                ? Statement.NONE
                : scope.mark(step.marker()).inBlock("if (!($L))", scope.any(inside));
        Statement read = Statement.join(present.read(), markEmpty)
                .inBlock("if ($L)", test)
                .orElse(Statement.join(
                        step.mayEnd() ? Statement.line("in.markElastic()") : Statement.NONE, absent.read()));

        Statement writePresent =
                Statement.join(flag.map(bit -> writeBit(bit, true)).orElse(Statement.NONE), present.write());
        Statement writeAbsent =
                Statement.join(flag.map(bit -> writeBit(bit, false)).orElse(Statement.NONE), absent.write());
        if (step.mayEnd()) {
            String from = scope.local("from");
            read = read.inBlock("if (in.continues())");
            writeAbsent = Statement.join(
                    Statement.line("int $L = out.position()", from),
                    writeAbsent,
                    Statement.line("out.markElastic($L)", from));
        }
        return new Code(
                read,
                writePresent
                        .inBlock(
                                "if ($L)",
                                scope.any(Stream.concat(inside.stream(), step.marker().stream())
                                        .toList()))
                        .orElse(writeAbsent));
    }

    Code conditional(Step.Conditional step) {
        Code then = blocks.block(step.then());
        Code otherwise = blocks.block(step.otherwise());
        return new Code(
                then.read()
                        .inBlock("if ($L)", Expressions.isTrueIn(scope, step.condition()))
                        .orElse(otherwise.read()),
                Statement.join(scope.forbid(Step.membersOf(step.otherwise())), then.write())
                        .inBlock("if ($L)", Expressions.isTrueOut(scope, step.condition()))
                        .orElse(Statement.join(scope.forbid(Step.membersOf(step.then())), otherwise.write())));
    }

    Code guarded(Step.Guarded step) {
        Code body = blocks.block(step.body());
        Code recovery = recovery(step.recovery());
        return new Code(
                guard(
                        body.read(),
                        step.recovery(),
                        Statement.join(scope.unmark(Step.membersOf(step.body())), recovery.read())),
                Statement.join(scope.forbid(Step.membersOf(step.body())), recovery.write())
                        .inBlock(
                                "if ($L)",
                                scope.any(Step.membersOf(step.recovery().steps())))
                        .orElse(body.write()));
    }

    Code recovery(Layout.Recovery recovery) {
        Code code = blocks.block(recovery.steps());
        return recovery.stops()
                ? new Code(
                        Statement.join(code.read(), Statement.line("throw in.stop()")),
                        Statement.join(code.write(), Statement.line("throw out.stop()")))
                : code;
    }

    /** Reads a body, or if that fails, goes back and takes its error branch if the bits start as that does. */
    Statement guard(Statement body, Layout.Recovery recovery, Statement recover) {
        String mark = scope.local("mark");
        String fault = scope.local("failure");
        String test = Expressions.sees(recovery.prefixes());
        return Statement.join(
                Statement.line("long $L = in.mark()", mark),
                body.inBlock("try")
                        .then(
                                Statement.join(
                                        Statement.line("in.backtrack($L, $L)", fault, mark),
                                        test.equals("true")
                                                ? Statement.NONE
                                                : Statement.line("throw $L", fault)
                                                        .inBlock("if (!($L))", test),
                                        Statement.line("in.takeErrorBranch($S)", recovery.label()),
                                        recover),
                                "catch ($T $L)",
                                RuntimeTypes.FAULT,
                                fault));
    }

    /** Makes the code of a chain's octets from one on. */
    Code chain(Step.Chain step, int octet) {
        if (octet == step.octets().size()) {
            return blocks.block(List.of(new Step.Nested(step.rest())));
        }
        List<Integer> later =
                new Step.Chain(step.octets().subList(octet + 1, step.octets().size()), step.rest()).members();
        List<Integer> required =
                octet == 0 ? List.of() : Step.requiredOf(step.octets().get(octet));
        String more = scope.local("more");
        Code own = chained(more, step.octets().get(octet));
        Code next = chain(step, octet + 1);
        return new Code(
                Statement.join(scope.mark(required), own.read(), next.read().inBlock("if ($L)", more)),
                Statement.join(
                        scope.require(required, "out"),
                        Statement.line("boolean $L = $L", more, scope.any(later)),
                        own.write(),
                        next.write().inBlock("if ($L)", more)));
    }

    /** Makes the code of an extension bit, which is the local {@code more}, and the seven bits after it. */
    Code chained(String more, List<Step> steps) {
        Sequence sequence = new Sequence()
                .add(new FixedField(
                        "ext",
                        1,
                        (bits, back) -> Statement.join(
                                steps.get(0) instanceof Step.Nested
                                        ? Statement.line("boolean $L = in.readExtension()", more)
                                        : Statement.line("boolean $L = $L == 0", more, bits.operand()),
                                scope.implied("ext", back, 1)),
                        ahead -> Optional.of(CodeBlock.of("($L ? 0L : 1L)", more))));
        steps.forEach(one -> blocks.add(one, sequence));
        return Code.of(sequence);
    }

    /** Returns the bit that says a group is present, if one bit without a label is all that decides. */
    private static Optional<String> flagOf(Step.Group step) {
        String bits = firstBit(step.present()) + firstBit(step.absent());
        return List.of("01", "10", "LH", "HL").contains(bits) ? Optional.of(bits.substring(0, 1)) : Optional.empty();
    }

    private static String firstBit(List<Step> steps) {
        return !steps.isEmpty()
                        && steps.get(0) instanceof Step.Constant constant
                        && constant.name().isEmpty()
                ? constant.bits().substring(0, 1)
                : "";
    }

    private static List<Step> withoutFirstBit(List<Step> steps) {
        String rest = ((Step.Constant) steps.get(0)).bits().substring(1);
        return Stream.concat(
                        rest.isEmpty() ? Stream.empty() : Stream.of(new Step.Constant("", rest)),
                        steps.stream().skip(1))
                .toList();
    }

    private static Statement writeBit(String flag, boolean present) {
        return Statement.line(
                "out.write$L($L)", "01".contains(flag) ? "Boolean" : "High", "1H".contains(flag) == present);
    }
}
