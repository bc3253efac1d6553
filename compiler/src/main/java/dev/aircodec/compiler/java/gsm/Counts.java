package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Step;

/** The code of a length or count, which the encoder works out. */
final class Counts {
    private final Scope scope;

    Counts(Scope scope) {
        this.scope = scope;
    }

    /** Keeps the count in its variable, for the steps that need it. */
    Code of(Step.Count step) {
        String count = scope.local("count");
        int register = step.variable().register();
        return new Code(
                Statement.join(read(step, count), Statement.line("in.variables().set($L, $L)", register, count)),
                Statement.join(write(step, count), Statement.line("out.variables().set($L, $L)", register, count)));
    }

    /** Takes a length and the string right after it together, which needs no variable. */
    Code withString(Step.Count step) {
        Place string = scope.place(step.of());
        String count = scope.local("count");
        long bits = string.slot().form() == Form.OCTETS ? Byte.SIZE : 1;
        String width = (step.base() == 0 ? "" : bits * step.base() + " + ")
                + (bits * step.unit() == 1 ? "" : bits * step.unit() + " * ")
                + count;
        return new Code(
                Statement.join(
                        read(step, count),
                        string.traced(
                                Statement.line("in.readString($L, $L, $S)", string.part(), width, string.name()))),
                Statement.join(write(step, count), Statement.line("out.writeString($L)", string.value())));
    }

    private Statement read(Step.Count step, String count) {
        String name = step.variable().name();
        return Statement.join(
                Statement.line("long $L = in.read($L, $S)", count, step.width(), name),
                scope.implied(name, step.width(), step.width()),
                step.values().equals(IntSet.range(0, (1L << step.width()) - 1))
                        ? Statement.NONE
                        : new Leaves(scope).check(CodeBlock.of("$L", count), step.values(), step.width(), name));
    }

    private Statement write(Step.Count step, String count) {
        Place measured = scope.place(step.of());
        String values = scope.constants.ranges(step.variable().name(), step.values());
        CodeBlock size = measured.slot().form().isScalar()
                ? CodeBlock.of("$L", Holding.widthOf(measured.slot().type()))
                : CodeBlock.of(measured.slot().form() == Form.MESSAGE ? "$L.size()" : "$L.length()", measured.value());
        CodeBlock sent = measured.slot().member().optional()
                ? CodeBlock.of("has$L() ? $L : 0", measured.slot().stem(), size)
                : size;
        return Statement.join(
                Statement.line(
                        "long $L = out.countOf($L, $L, $L, $L, $S)",
                        count,
                        sent,
                        step.base(),
                        step.unit(),
                        values,
                        measured.name()),
                Statement.line("out.write($L, $L)", count, step.width()));
    }
}
