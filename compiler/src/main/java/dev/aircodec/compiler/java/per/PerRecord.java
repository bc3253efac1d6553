package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.SentMembers;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Clauses 19 and 21: SEQUENCE and SET. A holder is a record of one mandatory member, which adds no bits. */
final class PerRecord {
    private static final ParameterSpec BITMAP =
            ParameterSpec.builder(TypeName.LONG, "bitmap").build();

    private final MessageClass record;
    private final SentMembers sent;
    private final PerValues values;
    private final Direction reading;
    private final Direction writing;

    PerRecord(MessageClass record, SentMembers sent, PerValues values, Direction reading, Direction writing) {
        this.record = record;
        this.sent = sent;
        this.values = values;
        this.reading = reading;
        this.writing = writing;
    }

    void add() {
        List<Slot> root = record.slotsOf(-1);
        Sequence sequence = new Sequence();
        if (record.isExtensible()) {
            sequence.add(new FixedField(
                    "",
                    "extension bit",
                    1,
                    (bits, back) -> Statement.line("boolean extended = $L != 0", bits.operand()),
                    ahead -> Optional.of(CodeBlock.of("(extended ? 1L : 0L)"))));
        }
        addMembers(sequence, -1);
        // The first run stays in the main method, as it has the extension bit.
        List<Statement> reads = sequence.reads();
        List<Statement> writes = writesOf(sequence, root);
        int pinned = Math.min(1, reads.size());
        reading.implement(Direction.depthChecked(
                record,
                Statement.join(
                        sent.resetPresence(),
                        Statement.join(reads.subList(0, pinned)),
                        reading.fit(reads.subList(pinned, reads.size())),
                        record.isExtensible() ? readAdditions().inBlock("if (extended)") : Statement.NONE)));
        writing.implement(Statement.join(
                sent.requireMandatory(root),
                record.isExtensible() ? findExtended() : Statement.NONE,
                Statement.join(writes.subList(0, pinned)),
                writing.fit(writes.subList(pinned, writes.size())),
                record.isExtensible() ? writeAdditions().inBlock("if (extended)") : Statement.NONE));
    }

    /** 19.2 and 19.4: the preamble, and then the members of the root or of a group. */
    private void addMembers(Sequence sequence, int addition) {
        record.presence().preamble(addition).forEach(block -> sequence.add(preamble(block)));
        for (Slot slot : record.slotsOf(addition)) {
            if (slot.member().optional()
                    && (slot.member().inRoot() || slot.member().grouped())) {
                Sequence member = values.alone(slot);
                Statement read = Statement.join(member.reads());
                Statement write = Statement.join(member.writes());
                sequence.add(
                        read.weight() == 0
                                ? read
                                : read.inBlock("if ($L)", record.presence().any(List.of(slot))),
                        write.weight() == 0 ? write : sent.ifAny(List.of(slot), write));
            } else {
                values.add(slot, sequence);
            }
        }
    }

    private FixedField preamble(Presence.Block block) {
        String field = Presence.field(block.word());
        String mask = Presence.hex((1L << block.width()) - 1);
        String shifted = SentMembers.local(block.word()) + (block.shift() == 0 ? "" : " >>> " + block.shift());
        return new FixedField(
                "",
                record.presence().membersOf(block, record.slots()).stream()
                        .map(slot -> slot.member().name() + "?")
                        .collect(Collectors.joining(", ")),
                block.width(),
                (bits, back) -> block.shift() == 0
                        ? Statement.line("$L |= $L", field, bits.expression())
                        : Statement.line("$L |= $L << $L", field, bits.operand(), block.shift()),
                ahead -> Optional.of(CodeBlock.of("($L & $L)", shifted, mask)));
    }

    /** Declares the presence words for the leading writes, among which the preamble is. */
    private List<Statement> writesOf(Sequence sequence, List<Slot> slots) {
        List<Slot> optional =
                slots.stream().filter(slot -> slot.member().optional()).toList();
        List<Statement> writes = new ArrayList<>(sequence.writes());
        for (int i = 0; i < Math.min(writes.size(), record.presence().words() + 1); i++) {
            writes.set(i, writes.get(i).needing(sent.locals(optional)));
        }
        return writes;
    }

    private Statement findExtended() {
        List<Slot> additions =
                record.slots().stream().filter(slot -> !slot.member().inRoot()).toList();
        String known = additions.isEmpty() ? "" : sent.any(additions) + " || ";
        return Statement.line("boolean extended = $LhasUnknownAdditions()", known)
                .needing(sent.locals(additions));
    }

    /** 19.7 to 19.9: a bitmap, and then an open type for each addition that is present. */
    private Statement readAdditions() {
        int known = record.additionCount();
        if (known == 0) {
            return Statement.line("readUnknownAdditions(in, in.readAdditionBitmap(), 0)");
        }
        List<Statement> additions = new ArrayList<>();
        for (int addition = 0; addition < known; addition++) {
            List<Slot> slots = record.slotsOf(addition);
            boolean grouped = slots.get(0).member().grouped();
            Statement members = Statement.join(
                    sent.markPresent(grouped ? SentMembers.mandatory(slots) : slots),
                    reading.fit(addition(addition).reads()));
            additions.add(
                    PerValues.readOpenType(grouped ? "" : slots.get(0).member().name(), members)
                            .inBlock("if (in.hasAddition(bitmap, $L))", addition));
        }
        return reading.extract(
                "Additions",
                Statement.join(
                        Statement.line("long bitmap = in.readAdditionBitmap()"),
                        reading.fit(additions, BITMAP),
                        Statement.line("readUnknownAdditions(in, bitmap, $L)", known)));
    }

    private Statement writeAdditions() {
        int known = record.additionCount();
        List<Statement> bitmap = new ArrayList<>();
        List<Statement> additions = new ArrayList<>();
        for (int addition = 0; addition < known; addition++) {
            List<Slot> slots = record.slotsOf(addition);
            bitmap.add(Statement.line("out.writeBoolean($L)", sent.any(slots)).needing(sent.locals(slots)));
            Statement members = writing.fit(writesOf(addition(addition), slots));
            Statement complete = slots.size() > 1 ? sent.requireMandatory(slots) : Statement.NONE;
            additions.add(sent.ifAny(slots, Statement.join(complete, PerValues.writeOpenType(members))));
        }
        return writing.extract(
                "Additions",
                Statement.join(
                        Statement.line("out.writeAdditionCount(bitmapLength($L))", known),
                        writing.fit(bitmap),
                        Statement.line("writeUnknownPresence(out, $L)", known),
                        writing.fit(additions),
                        Statement.line("writeUnknownAdditions(out)")));
    }

    private Sequence addition(int addition) {
        Sequence sequence = new Sequence();
        addMembers(sequence, addition);
        return sequence;
    }
}
