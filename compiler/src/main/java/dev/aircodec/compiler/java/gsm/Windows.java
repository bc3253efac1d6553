package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;

/** The code of a member whose length is known before it is read. */
final class Windows {
    private final Scope scope;

    Windows(Scope scope) {
        this.scope = scope;
    }

    private static BigInteger leastBits(Extent.Prefixed extent) {
        return extent.usual().min().orElseThrow();
    }

    private static BigInteger mostBits(Extent.Prefixed extent) {
        return extent.usual()
                .max()
                .orElse(BigInteger.valueOf(extent.base() + ((long) extent.unit() << extent.width())));
    }

    Code of(Step.Window step) {
        Place place = scope.place(step.required().get(0));
        boolean framed = step.contents().get(0) instanceof Step.Nested
                && !(place.slot().member().type() instanceof Type.ListType);
        Code contents = new Blocks(scope).steps(step.contents());
        if (step.stops()) {
            contents = new Code(resumed(contents.read(), "in"), resumed(contents.write(), "out"));
        }
        String outer = scope.local("outer");
        return new Code(
                read(step.extent(), place, framed, outer, contents.read()),
                write(step.extent(), place, framed, outer, contents.write()));
    }

    private Statement read(Extent extent, Place place, boolean framed, String outer, Statement contents) {
        Statement length = Statement.NONE;
        Statement check = Statement.NONE;
        CodeBlock width = CodeBlock.of("in.remaining()");
        int unit = 0;
        if (extent instanceof Extent.Given given) {
            width = Expressions.reading(scope, given.width());
        } else if (extent instanceof Extent.Prefixed prefixed) {
            String count = scope.local("length");
            length = Statement.join(
                    Statement.line("long $L = in.read($L, $S)", count, prefixed.width(), place.name()),
                    scope.implied(prefixed.name(), prefixed.width(), prefixed.width()));
            width = CodeBlock.of(
                    "$L$L$L",
                    prefixed.base() == 0 ? "" : prefixed.base() + " + ",
                    prefixed.unit() == 1 ? "" : prefixed.unit() + " * ",
                    count);
            unit = prefixed.unit();
            check = framed && isBounded(prefixed)
                    ? Statement.line("in.expectWindow($L, $L, $L)", outer, place.value(), bounds(prefixed))
                    : check;
        } else {
            check = Statement.line("in.expectFrame($L, $L, $L)", outer, place.value(), ((Extent.Rest) extent).frame());
        }
        Statement leave = framed
                ? Statement.line("in.leaveWindow($L, $L, $L)", outer, place.value(), unit)
                : Statement.line("in.leaveWindow($L, $S)", outer, place.name());
        return Statement.join(
                length,
                place.traced(
                        Statement.join(
                                Statement.line("long $L = in.enterWindow($L, $S)", outer, width, place.name()),
                                contents,
                                leave,
                                check),
                        outer + "Start"));
    }

    private Statement write(Extent extent, Place place, boolean framed, String start, Statement contents) {
        CodeBlock frame = framed ? place.value() : CodeBlock.of("null");
        Statement enter = Statement.line(
                "int $L = out.enterWindow($L, $S)",
                start,
                extent instanceof Extent.Prefixed prefixed ? prefixed.width() : 0,
                place.name());
        Statement leave;
        if (extent instanceof Extent.Given given) {
            // The contents may set the variables that the length depends on.
            enter = Statement.join(
                    Statement.line("long $LWidth = $L", start, Expressions.writing(scope, given.width())), enter);
            leave = Statement.line("out.leaveWindow($L, $L, $LWidth, $S)", start, frame, start, place.name());
        } else if (extent instanceof Extent.Prefixed prefixed) {
            leave = Statement.join(
                    Statement.line(
                            "out.leaveWindow($L, $L, $L, $L, $L, $S)",
                            start,
                            frame,
                            prefixed.width(),
                            prefixed.base(),
                            prefixed.unit(),
                            place.name()),
                    framed && isBounded(prefixed)
                            ? Statement.line(
                                    "out.expectWindow($L, $L, $L, $S)", start, frame, bounds(prefixed), place.name())
                            : Statement.NONE);
        } else {
            leave = Statement.line(
                    "out.leaveLastWindow($L, $L, $L - $L, $S)",
                    start,
                    frame,
                    ((Extent.Rest) extent).frame(),
                    start,
                    place.name());
        }
        return Statement.join(enter, contents, leave);
    }

    private Statement resumed(Statement contents, String stream) {
        String fault = scope.local("failure");
        return contents.inBlock("try")
                .then(
                        Statement.line("$L.resumeAfterErrorBranch($L)", stream, fault),
                        "catch ($T $L)",
                        RuntimeTypes.FAULT,
                        fault);
    }

    private static boolean isBounded(Extent.Prefixed extent) {
        return !extent.usual().equals(IntSet.NATURAL);
    }

    private static String bounds(Extent.Prefixed extent) {
        return leastBits(extent) + ", " + mostBits(extent);
    }
}
