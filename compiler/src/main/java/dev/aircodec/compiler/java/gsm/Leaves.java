package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The code of the steps that hold no others. */
final class Leaves {
    private final Scope scope;

    Leaves(Scope scope) {
        this.scope = scope;
    }

    /** Adds a step, and tells whether it was one of these. */
    boolean add(Step step, Sequence sequence) {
        if (step instanceof Step.Overlay overlay) {
            FixedField bits = number(overlay.member(), overlay.width());
            sequence.overlay(bits, scope.any(overlay.members()));
            return true;
        }
        Optional<FixedField> fixed = fixed(step);
        Optional<Code> code = fixed.isPresent() ? Optional.empty() : variable(step);
        fixed.ifPresent(sequence::add);
        code.ifPresent(both -> sequence.add(both.read(), both.write()));
        return fixed.isPresent() || code.isPresent();
    }

    private Optional<FixedField> fixed(Step step) {
        if (step instanceof Step.Unsigned number && number.width().constant().isPresent()) {
            return Optional.of(
                    number(number.member(), (int) number.width().constant().getAsLong()));
        }
        if (step instanceof Step.Flag flag && !flag.relative()) {
            Place place = scope.place(flag.member());
            return Optional.of(FixedField.of(
                    place,
                    1,
                    (bits, back) -> place.holding().fromSlot(bits.operand()),
                    ahead -> Optional.of(CodeBlock.of("($L ? 1L : 0L)", scope.sent(flag.member())))));
        }
        if (step instanceof Step.Constant constant && constant.bits().matches("[01]+")) {
            long value = Prefixes.mask(constant.bits(), "1");
            return Optional.of(new FixedField(
                    constant.name(),
                    constant.bits().length(),
                    (bits, back) -> expect(constant, bits.expression(), back),
                    ahead -> value == 0 ? Optional.empty() : Optional.of(CodeBlock.of("$L", Presence.hex(value)))));
        }
        if (step instanceof Step.Assign assign
                && assign.value() instanceof Expression.MemberValue member
                && scope.slot(member.member()).form().isScalar()) {
            return Optional.of(new FixedField(
                    "",
                    0,
                    (bits, back) -> assign(assign).read(),
                    ahead -> Optional.of(CodeBlock.of(
                            "out.variables().set($L, $L)",
                            assign.variable().register(),
                            Expressions.writing(scope, assign.value())))));
        }
        if (step instanceof Step.Shared shared) {
            return Optional.of(
                    new FixedField("", shared.width(), (bits, back) -> bits.unused(), ahead -> Optional.empty()));
        }
        return step instanceof Step.Usual usual ? Optional.of(usual(usual)) : Optional.empty();
    }

    private Optional<Code> variable(Step step) {
        if (step instanceof Step.Always always) {
            return Optional.of(member(always, scope.place(always.member())));
        }
        if (step instanceof Step.Items items) {
            return Optional.of(items(items));
        }
        if (step instanceof Step.Count count) {
            return Optional.of(new Counts(scope).of(count));
        }
        if (step instanceof Step.Assign assign) {
            return Optional.of(assign(assign));
        }
        if (step instanceof Step.Constant constant) {
            String mask = Expressions.binary(constant.bits(), "LH");
            int width = constant.bits().length();
            return Optional.of(new Code(
                    expect(constant, CodeBlock.of("in.readRelative($L, $L, $S)", width, mask, constant.name()), width),
                    Statement.line(
                            "out.writeRelative($L, $L, $L)", Expressions.binary(constant.bits(), "1H"), width, mask)));
        }
        if (step instanceof Step.DispensableZero) {
            Code zero = new Blocks(scope).steps(List.of(new Step.Constant("", "0")));
            return Optional.of(new Code(
                    zero.read().inBlock("if (in.continues())").orElse(Statement.line("in.markElastic()")),
                    Statement.line("out.writeDispensableZero()")));
        }
        if (step instanceof Step.Padding padding) {
            return Optional.of(new Code(
                    Statement.line("in.skipPadding($L)", Expressions.fill(padding.fill())),
                    Statement.line("out.pad($L)", Expressions.fill(padding.fill()))));
        }
        if (step instanceof Step.Guard guard) {
            // The choice looks at the condition before it reads the alternative.
            return Optional.of(new Code(
                    Statement.NONE,
                    Statement.line("throw out.fail($S, $S)", "", "other fields say that this alternative is not sent")
                            .inBlock("if (!($L))", Expressions.isTrueOut(scope, guard.condition()))));
        }
        if (step instanceof Step.Undefined undefined) {
            return Optional.of(new Code(
                    Statement.line("in.undefined($S)", undefined.reason()),
                    Statement.line("out.undefined($S)", undefined.reason())));
        }
        return step instanceof Step.Checkpoint
                ? Optional.of(new Code(Statement.NONE, Statement.NONE))
                : Optional.empty();
    }

    private FixedField number(int member, int width) {
        Place place = scope.place(member);
        IntSet values = ((Type.IntegerType) place.slot().type()).values().root();
        boolean any = values.equals(IntSet.range(0, (1L << width) - 1));
        return new FixedField(
                place.name(),
                width,
                (bits, back) -> Statement.join(
                        place.store(place.holding().fromSlot(bits.operand())),
                        place.marked(back, width),
                        any ? Statement.NONE : check(place.value(), values, back, place.name())),
                ahead -> Optional.of(
                        any
                                ? CodeBlock.of(
                                        "out.offset($L, 0, $L, $L, $S)",
                                        scope.sent(member),
                                        Holding.number((1L << width) - 1),
                                        ahead,
                                        place.name())
                                : CodeBlock.of(
                                        "out.permitted($L, $L, $S)",
                                        scope.sent(member),
                                        scope.constants.ranges(place.name(), values),
                                        place.name())));
    }

    /** Checks a number that started so many bits ago. */
    Statement check(CodeBlock value, IntSet values, int back, String name) {
        return values.containsAll(values.hull()) && !values.isEmpty()
                ? Statement.line(
                        "in.checkRange($L, $L, $L, $L, $S)",
                        value,
                        Holding.number(values.min().orElseThrow().longValue()),
                        Holding.number(values.max().orElseThrow().longValue()),
                        back,
                        name)
                : Statement.line(
                        "in.checkValue($L, $L, in.position() - $L, $S)",
                        value,
                        scope.constants.ranges(name, values),
                        back,
                        name);
    }

    private FixedField usual(Step.Usual step) {
        Place place = scope.place(step.member());
        FixedField kept = number(step.member(), step.width());
        String usual = Presence.hex(step.value());
        return new FixedField(
                "spare",
                step.width(),
                (bits, back) -> Statement.join(
                        kept.decoder().decode(bits, back),
                        scope.mark(List.of(step.member()))
                                .inBlock("if ($L != $L)", place.value(), usual)
                                .orElse(scope.implied("spare", back, step.width()))),
                ahead -> kept.encoder()
                        .encode(ahead)
                        .map(bits ->
                                CodeBlock.of("(has$L() ? $L : $L)", place.slot().stem(), bits, usual)));
    }

    private Statement expect(Step.Constant constant, CodeBlock bits, int back) {
        return Statement.join(
                Statement.line(
                        "in.expect($L, $L, $L, $S, $S)",
                        bits,
                        Expressions.binary(constant.bits(), "1H"),
                        back,
                        constant.name(),
                        constant.bits()),
                scope.implied(constant.name(), back, constant.bits().length()));
    }

    private Code member(Step.Always step, Place place) {
        String name = place.name();
        Code code;
        if (step instanceof Step.Unsigned number) {
            code = new Code(
                    place.store(place.holding()
                            .fromSlot(CodeBlock.of(
                                    "in.readNumber($L, $S)", Expressions.reading(scope, number.width()), name))),
                    Statement.line(
                            "out.writeNumber($L, $L, $S)",
                            scope.sent(step.member()),
                            Expressions.writing(scope, number.width()),
                            name));
        } else if (step instanceof Step.Flag) {
            code = new Code(
                    place.store(CodeBlock.of(
                            place.slot().form() == Form.BOOLEAN ? "in.readHigh($S)" : "in.readHigh($S) ? 1 : 0", name)),
                    place.slot().form() == Form.BOOLEAN
                            ? Statement.line("out.writeHigh($L)", scope.sent(step.member()))
                            : Statement.line(
                                    "out.writeHigh(out.offset($L, 0, 1, 0, $S) != 0)",
                                    scope.sent(step.member()),
                                    name));
        } else if (step instanceof Step.Raw raw) {
            code = raw(raw, place);
        } else if (step instanceof Step.Converted converted) {
            code = new CodedFields(scope).of(converted);
        } else if (place.holding().stored() instanceof ClassName type
                && place.slot().form() == Form.MESSAGE
                && !type.packageName().equals(scope.message().name().packageName())) {
            code = new Code(
                    Statement.line("readLinked($L, in, $S)", place.part(), name),
                    Statement.line("writeLinked($L, out, $S)", place.value(), name));
        } else {
            code = place.slot().form() == Form.NULL
                    ? new Code(place.store(CodeBlock.of("0")), Statement.NONE)
                    : new Code(
                            Statement.line("$L.readGsm(in, $S)", place.part(), name),
                            Statement.line("$L.writeGsm(out, $S)", place.value(), name));
        }
        return new Code(place.traced(code.read()), code.write());
    }

    private Code raw(Step.Raw step, Place place) {
        boolean octets = place.slot().form() == Form.OCTETS;
        if (place.slot().form() == Form.BIT_FIELD) {
            int width = Holding.widthOf(place.slot().type());
            CodeBlock bits = width == Long.SIZE
                    ? place.value()
                    : CodeBlock.of("out.bits($L, $L, 0, $S)", place.value(), width, place.name());
            return new Code(
                    place.store(place.holding().fromSlot(CodeBlock.of("in.readWide($L, $S)", width, place.name()))),
                    Statement.line("out.writeWide($L, $L)", bits, width));
        }
        Statement write = step.size().isPresent()
                ? Statement.line("out.writeString($L)", place.value())
                : Statement.line("out.writeRest($L, $L)", place.value(), octets ? 8 : 1);
        if (step.size().isPresent()) {
            Expression width =
                    Expression.of(step.size().get(), Expression.Operator.TIMES, Expression.of(octets ? 8 : 1));
            return new Code(
                    Statement.line(
                            "in.readString($L, $L, $S)", place.part(), Expressions.reading(scope, width), place.name()),
                    Statement.join(
                            Statement.line(
                                    "out.expectSize($L.length(), $L, $S)",
                                    place.value(),
                                    Expressions.writing(scope, step.size().get()),
                                    place.name()),
                            write));
        }
        Statement read = Statement.line("in.readRest($L, $L, $S)", place.part(), octets ? 8 : 1, place.name());
        IntSet sizes = (place.slot().type() instanceof Type.OctetsType string
                        ? string.size()
                        : ((Type.BitsType) place.slot().type()).size())
                .permitted();
        if (sizes.contains(BigInteger.ZERO)) {
            return new Code(read, write);
        }
        String permitted = scope.constants.ranges(place.name(), sizes);
        return new Code(
                Statement.join(
                        read,
                        Statement.line(
                                "in.checkSize($L.length(), $L, in.position(), $S)",
                                place.value(),
                                permitted,
                                place.name())),
                Statement.join(
                        Statement.line("out.checkSize($L.length(), $L, $S)", place.value(), permitted, place.name()),
                        write));
    }

    private Code items(Step.Items step) {
        Place place = scope.place(step.member());
        Code list = member(new Step.Nested(step.member()), place);
        CodeBlock test = step.count()
                .map(count -> CodeBlock.of("$L != 0", Expressions.reading(scope, count)))
                .orElse(CodeBlock.of("$L", Expressions.sees(step.first())));
        return new Code(
                Statement.join(scope.mark(step.members()), list.read()).inBlock("if ($L)", test),
                list.write()
                        .inBlock("if ($L)", scope.any(step.members()))
                        .orElse(step.count()
                                .map(count -> Statement.line(
                                        "out.expectSize(0, $L, $S)", Expressions.writing(scope, count), place.name()))
                                .orElse(Statement.NONE)));
    }

    private Code assign(Step.Assign step) {
        int register = step.variable().register();
        return new Code(
                Statement.line("in.variables().set($L, $L)", register, Expressions.reading(scope, step.value())),
                Statement.line("out.variables().set($L, $L)", register, Expressions.writing(scope, step.value())));
    }
}
