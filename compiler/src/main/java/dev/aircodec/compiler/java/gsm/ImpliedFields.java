package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Step;
import java.util.Optional;

/** The code of the numbers that an encoder fills in later: flags that announce members, and lengths in units. */
final class ImpliedFields {
    private static final ClassName IMPLIED = RuntimeTypes.gsm("Implied");
    private static final ClassName UNITS = RuntimeTypes.coding("UnitWindows");

    private final Scope scope;

    ImpliedFields(Scope scope) {
        this.scope = scope;
    }

    /** Adds a step, and tells whether it was one of these. */
    boolean add(Step step, Sequence sequence) {
        if (step instanceof Step.Implied field) {
            sequence.add(field(field));
        } else if (step instanceof Step.Announce announce) {
            sequence.add(Statement.NONE, announce(announce.reason()));
        } else if (step instanceof Step.Explain explain) {
            Step.Reason reason = explain.reason();
            sequence.add(
                    Statement.line(
                                    "$T.explain(in, $L, $L)",
                                    IMPLIED,
                                    reason.field().note().register(),
                                    reason.bits())
                            .inBlock("if ($L)", scope.any(reason.members())),
                    Statement.NONE);
        } else if (step instanceof Step.Stray stray) {
            sequence.add(keep(stray), Statement.NONE);
        } else if (step instanceof Step.InUnits counted) {
            Code code = inUnits(counted);
            sequence.add(code.read(), code.write());
        } else {
            return false;
        }
        return true;
    }

    private static String registers(Step.Blank field) {
        return field.value().register() + ", " + field.note().register();
    }

    private FixedField field(Step.Implied step) {
        Step.Blank field = step.field();
        String name = field.value().name();
        return new FixedField(
                name,
                field.width(),
                (bits, back) -> Statement.join(
                        Statement.line("$T.take(in, $L, $L)", IMPLIED, registers(field), bits.expression()),
                        scope.implied(name, back, field.width())),
                ahead -> Optional.of(CodeBlock.of(
                        "$T.leave(out, $L, $L, $L)",
                        IMPLIED,
                        registers(field),
                        step.stray().isEmpty()
                                ? "0"
                                : sent(scope.place(step.stray().get(0)), field.width(), ahead),
                        ahead)));
    }

    private static CodeBlock sent(Place stray, int width, int ahead) {
        return CodeBlock.of(
                "has$L() ? out.bits($L, $L, $L, $S) : 0",
                stray.slot().stem(),
                stray.value(),
                width,
                ahead,
                stray.name());
    }

    private Statement announce(Step.Reason reason) {
        Step.Blank field = reason.field();
        return Statement.line(
                        "$T.announce(out, $L, $L, $L, $L, $S)",
                        IMPLIED,
                        registers(field),
                        field.width(),
                        reason.mask(),
                        reason.bits(),
                        field.value().name())
                .inBlock("if ($L)", scope.any(reason.members()));
    }

    private Statement keep(Step.Stray step) {
        String stray = scope.local("stray");
        Place place = scope.place(step.member());
        return Statement.join(
                Statement.line("long $L = $T.unexplained(in, $L)", stray, IMPLIED, registers(step.field())),
                Statement.join(
                                scope.mark(step.members()),
                                place.store(place.holding().fromSlot(CodeBlock.of("$L", stray))))
                        .inBlock("if ($L != 0)", stray));
    }

    private Code inUnits(Step.InUnits step) {
        Step.Units units = step.units();
        String name = units.length().value().name();
        int start = units.start().register();
        String outer = scope.local("outer");
        Code contents = new Blocks(scope).steps(step.contents());
        // The contents may set the variables that the unit depends on.
        CodeBlock count = CodeBlock.of("$1LLength, $1LUnit, $2L, $3S", outer, units.most(), name);
        return new Code(
                Statement.join(
                        Statement.line(
                                "long $LLength = $L",
                                outer,
                                Expressions.reading(scope, units.length().value())),
                        Statement.line("long $LUnit = $L", outer, Expressions.reading(scope, units.unit())),
                        Statement.line("int $L = $T.enter(in, $L, $L)", outer, UNITS, start, count),
                        contents.read(),
                        Statement.line("$T.leave(in, $L, $L, $L)", UNITS, outer, start, count)),
                Statement.join(
                        Statement.line("long $LUnit = $L", outer, Expressions.writing(scope, units.unit())),
                        Statement.line("int $L = $T.enter(out, $L, $LUnit, $S)", outer, UNITS, start, outer, name),
                        contents.write(),
                        Statement.line(
                                "$T.leave(out, $L, $L, $L, $LUnit, $L, $S)",
                                UNITS,
                                outer,
                                Expressions.writing(scope, units.length().note()),
                                units.length().width(),
                                outer,
                                units.most(),
                                name)));
    }
}
