package dev.aircodec.compiler.java.per;

import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Slot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Clause 23: CHOICE. */
final class PerChoice {
    private PerChoice() {}

    static void add(MessageClass choice, PerValues values, Direction reading, Direction writing) {
        List<Statement> reads = new ArrayList<>();
        List<Statement> writes = new ArrayList<>();
        for (Slot slot : choice.slots()) {
            Sequence value = values.alone(slot);
            Statement read = Statement.join(value.reads());
            Statement write = Statement.join(value.writes());
            boolean inRoot = slot.member().inRoot() && choice.type().keyed().isEmpty();
            reads.add(inRoot ? read : PerValues.readOpenType(slot.member().name(), read));
            writes.add(inRoot ? write : PerValues.writeOpenType(write));
        }
        int rootCount = choice.slotsOf(-1).size();
        int width = FixedField.widthOf(BigInteger.valueOf(rootCount - 1L));
        Statement readIndex = Statement.line("int index = in.readIndex($L, $S)", rootCount, "");
        Statement writeIndex = width == 0
                ? Statement.NONE
                : width < 8
                        ? Statement.line("out.write(index, $L)", width)
                        : Statement.line("out.writeInteger(index, 0, $L, $S)", rootCount - 1, "");
        if (choice.isExtensible()) {
            readIndex = Statement.line("int index = in.readExtensibleIndex($L, $S)", rootCount, "");
            writeIndex = Statement.line("out.writeExtensibleIndex(index, $L)", rootCount);
            reads.add(Statement.line("in.readOpenType(unknownFrom(in))"));
            writes.add(Statement.line("out.writeOpenType(unknownFor(out))"));
        }
        if (choice.type().keyed().isPresent()) {
            readIndex = Statement.line("int index = chosen");
            writeIndex = Statement.NONE;
        }
        reading.implement(Direction.depthChecked(
                choice, Statement.join(readIndex, reading.dispatch(reads), Statement.line("chosen = index"))));
        writing.implement(
                Statement.join(Statement.line("int index = chosenFor(out)"), writeIndex, writing.dispatch(writes)));
    }
}
