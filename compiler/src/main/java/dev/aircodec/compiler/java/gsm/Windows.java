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
        return afterIei(0, step);
    }

    /** The decoder also passes an IEI of so many bits before the window's length. */
    Code afterIei(int iei, Step.Window step) {
        Place place = scope.place(step.required().get(0));
        boolean framed = step.contents().get(0) instanceof Step.Nested
                && !(place.slot().member().type() instanceof Type.ListType);
        Code contents = new Blocks(scope).steps(step.contents());
        if (step.stops()) {
            contents = new Code(resumed(contents.read(), "in"), resumed(contents.write(), "out"));
        }
        String outer = scope.local("outer");
        return new Code(
                read(step.extent(), iei, place, framed, outer, contents.read()),
                write(step.extent(), place, framed, outer, contents.write()));
    }

    private Statement read(Extent extent, int iei, Place place, boolean framed, String outer, Statement contents) {
        String start = outer + "Start";
        Statement enter = Statement.line(
                "int $L = in.enterWindow($L, $S)",
                outer,
                extent instanceof Extent.Given given ? Expressions.reading(scope, given.width()) : "in.remaining()",
                place.name());
        Statement check = Statement.NONE;
        int unit = 0;
        if (extent instanceof Extent.Prefixed prefixed) {
            unit = prefixed.unit();
            enter = enter(prefixed, iei, place, outer);
            check = framed && isBounded(prefixed)
                    ? Statement.line("in.expectWindow($L, $L, $L)", start, place.value(), bounds(prefixed))
                    : check;
        } else if (extent instanceof Extent.Rest rest) {
            check = Statement.line("in.expectFrame($L, $L, $L)", start, place.value(), rest.frame());
        }
        Statement leave = framed
                ? Statement.line("in.leaveWindow($L, $L, $L, $L)", outer, start, place.value(), unit)
                : Statement.line("in.leaveWindow($L, $S)", outer, place.name());
        return Statement.join(
                enter,
                framed || extent instanceof Extent.Rest || place.recordOffsets()
                        ? Statement.line("int $L = in.position()", start)
                        : Statement.NONE,
                contents,
                leave,
                check,
                place.ended(start));
    }

    /** A decoder that records offsets takes one step at a time, so that it can show an IEI and a length that fail. */
    private Statement enter(Extent.Prefixed extent, int iei, Place place, String outer) {
        if (!place.recordOffsets()) {
            return Statement.line(
                    "int $L = in.enterWindow($L, $L, $L, $L, $S)",
                    outer,
                    iei,
                    extent.width(),
                    extent.base(),
                    extent.unit(),
                    place.name());
        }
        String length = scope.local("length");
        return Statement.join(
                iei == 0 ? Statement.NONE : InformationElements.skipIei(scope, iei),
                Statement.line("long $L = in.read($L, $S)", length, extent.width(), place.name()),
                scope.implied(extent.name(), extent.width(), extent.width()),
                Statement.line(
                        "int $L = in.enterWindow($L + $L * $L, $S)",
                        outer,
                        extent.base(),
                        extent.unit(),
                        length,
                        place.name()));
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
