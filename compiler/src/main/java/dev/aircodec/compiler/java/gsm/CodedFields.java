package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Step;

/** The code of a field that a coding reads and writes. */
final class CodedFields {
    private static final ClassName READER = RuntimeTypes.coding("FieldReader");
    private static final ClassName UNITS = RuntimeTypes.coding("UnitWindows");
    private static final ClassName WRITER = RuntimeTypes.coding("FieldWriter");

    private final Scope scope;

    CodedFields(Scope scope) {
        this.scope = scope;
    }

    Code of(Step.Converted step) {
        Code field = field(step);
        Code told = step.given()
                .map(given -> new Code(
                        Statement.line("$T.give(in, $L)", READER, Expressions.reading(scope, given)),
                        Statement.line("$T.give(out, $L)", WRITER, Expressions.writing(scope, given))))
                .orElse(new Code(Statement.NONE, Statement.NONE));
        Code code = step.units().map(units -> inUnits(units, field)).orElse(field);
        return new Code(Statement.join(told.read(), code.read()), Statement.join(told.write(), code.write()));
    }

    /** Lets the coding see the units of its window, for as long as it runs. */
    private Code inUnits(Step.Units units, Code field) {
        return new Code(
                Statement.join(
                        Statement.line(
                                "$T.open(in, $L, $L, $L, $L, $L)",
                                UNITS,
                                Expressions.reading(scope, units.start()),
                                Expressions.reading(scope, units.length().value()),
                                units.length().width(),
                                Expressions.reading(scope, units.unit()),
                                units.most()),
                        field.read().inBlock("try").then(Statement.line("$T.close(in)", UNITS), "finally")),
                Statement.join(
                        Statement.line(
                                "$T.open(out, $L, $L, $L, $L)",
                                UNITS,
                                Expressions.writing(scope, units.start()),
                                units.length().width(),
                                Expressions.writing(scope, units.unit()),
                                units.most()),
                        field.write().inBlock("try").then(Statement.line("$T.close(out)", UNITS), "finally")));
    }

    private Code field(Step.Converted step) {
        ClassName keeper = step.units().isPresent() ? UNITS : READER;
        Place place = scope.place(step.member());
        String coding = instance(place.name(), step.conversion());
        boolean number = place.slot().form().isScalar();
        Statement read = number
                ? place.store(
                        place.holding().fromSlot(CodeBlock.of("$T.decode(in, $L, $S)", READER, coding, place.name())))
                : Statement.line("$T.decode(in, $L, $L, $S)", READER, coding, place.part(), place.name());
        CodeBlock kept = CodeBlock.of("null");
        if (!step.coding().isEmpty()) {
            Place bits = scope.place(step.coding().get(0));
            kept = CodeBlock.of("has$L() ? $L : null", bits.slot().stem(), bits.value());
            read = Statement.join(
                    read,
                    Statement.join(
                                    scope.mark(step.coding()),
                                    Statement.line("$T.keepBits(in, $L)", keeper, bits.part()))
                            .inBlock("if ($T.wasUnusual(in))", keeper));
        }
        CodeBlock value =
                number ? CodeBlock.of("$T.number(out, $L)", WRITER, scope.sent(step.member())) : place.value();
        return new Code(
                read,
                Statement.line(
                        "$T.encode(out, $L, $L, $L, $L, $L, $S)",
                        WRITER,
                        coding,
                        value,
                        kept,
                        step.format().stream()
                                .map(scope::place)
                                .map(format -> CodeBlock.of(
                                        "has$L() ? $L : -1", format.slot().stem(), format.value()))
                                .findFirst()
                                .orElse(CodeBlock.of("-1")),
                        step.conversion().width(),
                        place.name()));
    }

    /** Returns the name of the constant that holds a coding. */
    private String instance(String member, Step.Conversion conversion) {
        String name = conversion.className();
        int dot = name.lastIndexOf('.');
        ClassName type = ClassName.get(name.substring(0, dot), name.substring(dot + 1));
        return scope.constants.of(
                type,
                member + " coder",
                CodeBlock.of(
                        "new $T($L)",
                        type,
                        CodeBlock.join(
                                conversion.arguments().stream()
                                        .map(Holding::number)
                                        .toList(),
                                ", ")));
    }
}
