package dev.aircodec.compiler.java.ber;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.SentMembers;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** 8.9 and 8.11: SEQUENCE and SET. A holder is a record of one mandatory member, without a tag around it. */
final class BerRecord {
    private final MessageClass record;
    private final SentMembers sent;
    private final BerValues values;
    private final Direction reading;
    private final Direction writing;
    private final Layout.Components layout;

    BerRecord(MessageClass record, SentMembers sent, BerValues values, Direction reading, Direction writing) {
        this.record = record;
        this.sent = sent;
        this.values = values;
        this.reading = reading;
        this.writing = writing;
        this.layout = record.type() instanceof Type.RecordType type
                ? (Layout.Components) type.layout()
                : new Layout.Components(false, 1);
    }

    void add() {
        List<Statement> writes = new ArrayList<>();
        for (Slot slot : record.slots()) {
            Statement write = values.of(slot, false).write();
            writes.add(isAlwaysThere(slot) ? write : sent.ifAny(List.of(slot), write));
        }
        if (record.isExtensible()) {
            writes.add(layout.insertionPoint(), Statement.line("writeUnknownAdditions(out)"));
        }
        List<Statement> checks = new ArrayList<>(List.of(sent.requireMandatory(record.slotsOf(-1))));
        groups().forEach(group -> checks.add(sent.ifAny(group, sent.requireMandatory(group))));
        if (record.isEmptyRecord()) {
            checks.add(Statement.line("refuseTail(out)"));
        }
        writing.implement(Statement.join(writing.fit(checks), writing.fit(writes)));
        List<Statement> reads = new ArrayList<>(layout.unordered() ? set() : sequence());
        groups().forEach(group ->
                reads.add(require(group).inBlock("if ($L)", record.presence().any(group))));
        reading.implement(reading.fit(reads));
    }

    private List<Statement> sequence() {
        List<Statement> reads = new ArrayList<>();
        for (Slot slot : record.slots()) {
            Statement read = values.of(slot, isAlwaysThere(slot)).read();
            reads.add(
                    isAlwaysThere(slot)
                            ? read
                            : Statement.join(read, sent.markPresent(List.of(slot)))
                                    .inBlock(
                                            "if ($L)",
                                            BerValues.isNext(
                                                    slot.member().tagging().outermost())));
        }
        if (record.isExtensible()) {
            List<Slot> before = record.slots().subList(0, layout.insertionPoint());
            int lastMandatory = before.stream()
                    .filter(BerRecord::isAlwaysThere)
                    .mapToInt(Slot::index)
                    .max()
                    .orElse(-1);
            List<Tagging.Tag> after = tagsOf(record.slots()
                    .subList(layout.insertionPoint(), record.slots().size()));
            reads.add(
                    layout.insertionPoint(),
                    values.readUnknown(tagsOf(before.subList(lastMandatory + 1, before.size())))
                            .inBlock(
                                    "while (in.next() != $T.END$L)",
                                    BerValues.READER,
                                    after.isEmpty() ? "" : CodeBlock.of(" && !($L)", BerValues.isNext(after))));
        }
        reads.add(0, sent.resetPresence());
        return reads;
    }

    private List<Statement> set() {
        List<Statement> cases = new ArrayList<>();
        for (Slot slot : record.slots()) {
            cases.add(Statement.join(
                    Statement.line("throw in.unexpected($S)", slot.member().name())
                            .inBlock("if ($L)", record.presence().any(List.of(slot))),
                    values.of(slot, false).read(),
                    sent.markPresent(List.of(slot))));
        }
        cases.add(
                record.isExtensible() ? values.readUnknown(List.of()) : Statement.line("throw in.unexpected($S)", ""));
        Statement next = record.slots().isEmpty()
                ? cases.get(0)
                : Statement.join(
                        values.indexByTag(Integer.toString(record.slots().size())), reading.dispatch(cases));
        return List.of(
                Statement.line("clear()"),
                next.inBlock("while (in.next() != $T.END)", BerValues.READER),
                require(record.slotsOf(-1)));
    }

    private Statement require(List<Slot> slots) {
        return Statement.join(record.presence().masks(SentMembers.mandatory(slots)).entrySet().stream()
                .map(word -> {
                    String absent = "~" + Presence.field(word.getKey()) + " & " + word.getValue();
                    return Statement.line("throw missing(in, $L, $L)", word.getKey(), absent)
                            .inBlock("if (($L) != 0)", absent);
                })
                .toList());
    }

    /** Returns the extension groups in which one member can be sent without a mandatory other. */
    private List<List<Slot>> groups() {
        return IntStream.range(0, record.additionCount())
                .mapToObj(record::slotsOf)
                .filter(group ->
                        group.size() > 1 && !SentMembers.mandatory(group).isEmpty())
                .toList();
    }

    private static boolean isAlwaysThere(Slot slot) {
        return slot.member().inRoot() && !slot.member().optional();
    }

    private static List<Tagging.Tag> tagsOf(List<Slot> slots) {
        return slots.stream()
                .flatMap(slot -> slot.member().tagging().outermost().stream())
                .distinct()
                .toList();
    }
}
