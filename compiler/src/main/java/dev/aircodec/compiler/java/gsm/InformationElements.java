package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Code;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Extent;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The code of the parts of a layer 3 message that are more than a row of values. */
final class InformationElements {
    private static final ClassName TABLE = RuntimeTypes.gsm("IeTable");

    private final Scope scope;

    InformationElements(Scope scope) {
        this.scope = scope;
    }

    Code pseudoLength(Step.PseudoLength step) {
        Place octet = scope.place(step.member());
        Sequence sequence = new Sequence();
        for (Step counted : step.counted()) {
            if (counted instanceof Step.Ies ies) {
                Code code = ies(ies, true);
                sequence.add(code.read(), code.write());
            } else {
                new Blocks(scope).add(counted, sequence);
            }
        }
        // The length is in the top six bits, and the others are 01.
        UnaryOperator<String> usual = stream -> step.usual().isPresent()
                ? Integer.toString(step.usual().getAsInt() << 2 | 1)
                : "((" + stream + ".position() - counted) / 8 << 2 | 1)";
        Statement read = Statement.join(
                octet.store(CodeBlock.of("(int) in.read(8, $S)", "L2 pseudo length")),
                scope.implied("L2 pseudo length", 8, 8),
                Statement.line("int counted = in.position()"),
                Statement.line("in.endIesAfter($L >>> 2)", octet.value()),
                scope.reading.fit(sequence.reads()),
                scope.mark(List.of(step.member())).inBlock("if ($L != $L)", octet.value(), usual.apply("in")));
        Statement write = Statement.join(
                Statement.line("int counted = out.enterWindow(8, $S)", ""),
                scope.writing.fit(sequence.writes()),
                Statement.line(
                        "out.endPseudoLength(counted, has$L() ? $L : $L)",
                        octet.slot().stem(),
                        octet.value(),
                        usual.apply("out")));
        return new Code(read, write);
    }

    static Statement skipIei(Scope scope, int width) {
        return Statement.join(Statement.line("in.skipIei($L)", width), scope.implied("IEI", width, width));
    }

    /** Returns the code of an IE's value, whose decoder passes the IEI too. */
    private Code afterIei(Step.Ie ie) {
        if (ie.value().size() == 1
                && ie.value().get(0) instanceof Step.Window window
                && window.extent() instanceof Extent.Prefixed) {
            return new Windows(scope).afterIei(ie.iei().length(), window);
        }
        Code value = new Blocks(scope).steps(ie.value());
        return new Code(Statement.join(skipIei(scope, ie.iei().length()), value.read()), value.write());
    }

    /** Takes whether an L2 pseudo length ends them. */
    Code ies(Step.Ies step, boolean counted) {
        SortedMap<Integer, Statement> reads = new TreeMap<>();
        SortedMap<Integer, Statement> writes = new TreeMap<>();
        List<Integer> mandatory = new ArrayList<>();
        StringJoiner rows = new StringJoiner(", ");
        for (Step.Ie ie : step.rows()) {
            int member = Step.requiredOf(ie.value()).get(0);
            int slot = scope.slot(member).index();
            int width = ie.iei().length();
            long iei = Prefixes.mask(ie.iei(), "1");
            Code value = afterIei(ie);
            // A method for each IE lets the JIT inline those that turn up, and leave out the rest.
            reads.put(
                    slot,
                    scope.reading.extract(
                            "Ie" + scope.slot(member).stem(),
                            Statement.join(value.read(), scope.mark(List.of(member)))));
            writes.put(
                    slot,
                    Statement.join(Statement.line("out.write(0x$L, $L)", Long.toHexString(iei), width), value.write()));
            rows.add(slot + ", 0x" + Long.toHexString(width == 8 ? iei : 0x100 | iei << 4) + ", " + ie.octets() + ", "
                    + scope.message().presence().bit(scope.slot(member)));
            if (ie.mandatory()) {
                mandatory.add(member);
            }
        }
        String table = scope.constants.of(
                TABLE,
                "IE table",
                CodeBlock.of(
                        "$T.of(0x$L$L)",
                        TABLE,
                        Integer.toHexString(step.longIeis()),
                        rows.length() == 0 ? "" : ", " + rows));
        Statement next = Statement.line("placeIrregularIe(in, $L, last)", table);
        if (!reads.isEmpty()) {
            scope.writing.implementIndexed("writeIe", scope.writing.dispatch(writes));
            next = Statement.join(
                    Statement.line("int index = $L.slotAfter(in.peekOctet(), last)", table),
                    Statement.line("continue")
                            .inBlock("if (index < 0 && (index = placeIrregularIe(in, $L, last)) < 0)", table),
                    Statement.line("long ie = in.mark()"),
                    Statement.join(scope.reading.dispatch(reads), Statement.line("last = afterIe(index, last)"))
                            .inBlock("try")
                            .then(
                                    Statement.line("keepMalformedIe(in, $L, malformed, ie, index, last)", table),
                                    "catch ($T malformed)",
                                    RuntimeTypes.FAULT));
        }
        // The loop shares a method with its switch, so that an IE costs no call.
        Statement loop = next.inBlock("for (int last = -1; in.hasMoreIes($L); )", counted);
        return new Code(
                Statement.join(
                        reads.isEmpty() ? loop : scope.reading.extract(scope.local("EachIe"), loop),
                        scope.require(mandatory, "in")),
                Statement.join(scope.insist(mandatory), Statement.line("writeIes(out, $L)", table)));
    }
}
