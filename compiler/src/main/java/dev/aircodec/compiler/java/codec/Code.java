package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.TextKind;
import java.util.List;
import java.util.Optional;

/** What reads something, and what writes it. */
public record Code(Statement read, Statement write) {
    public static Code of(Sequence sequence) {
        return new Code(Statement.join(sequence.reads()), Statement.join(sequence.writes()));
    }

    /** Adds a check of the form, if the text at a place is a UTCTime or a GeneralizedTime. */
    public Code checkedAsTime(Place place, TextKind kind) {
        if (kind.form() != TextKind.Form.TIMESTAMP) {
            return this;
        }
        CodeBlock form = CodeBlock.of(
                "$T.$L", RuntimeTypes.contents("Timestamps"), kind == TextKind.UTC_TIME ? "UTC" : "GENERALIZED");
        return new Code(
                Statement.join(
                                Statement.line("checkStart = in.position()"),
                                read,
                                Statement.line("$L.check(in, $L, checkStart, $S)", form, place.value(), place.name()))
                        .needing(List.of("int checkStart")),
                Statement.join(Statement.line("$L.check(out, $L, $S)", form, place.value(), place.name()), write));
    }

    /** Adds a check of a "Value" or "Size" against the constant that holds a set, if the constraint has gaps. */
    public Code checked(String aspect, CodeBlock received, CodeBlock sent, Optional<String> set, String name) {
        return set.isEmpty()
                ? this
                : new Code(
                        Statement.join(
                                        Statement.line("checkStart = in.position()"),
                                        read,
                                        Statement.line(
                                                "in.check$L($L, $L, checkStart, $S)",
                                                aspect,
                                                received,
                                                set.get(),
                                                name))
                                .needing(List.of("int checkStart")),
                        Statement.join(
                                Statement.line("out.check$L($L, $L, $S)", aspect, sent, set.get(), name), write));
    }
}
