package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.FixedField;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.SentMembers;
import dev.aircodec.compiler.java.codec.Sequence;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adds {@code readGsm} and {@code writeGsm} to a message class. */
public final class GsmMethods {
    private final MessageClass message;
    private final SentMembers sent;
    private final boolean recordOffsets;

    private GsmMethods(MessageClass message, TypeSpec.Builder type, boolean recordOffsets) {
        this.message = message;
        this.sent = new SentMembers(message, type);
        this.recordOffsets = recordOffsets;
    }

    public static void add(MessageClass message, TypeSpec.Builder type, boolean recordOffsets) {
        type.addSuperinterface(RuntimeTypes.api("GsmMessage"));
        GsmMethods methods = new GsmMethods(message, type, recordOffsets);
        Direction reading = Direction.reading(type, "Gsm");
        Direction writing = Direction.writing(type, "Gsm");
        if (message.type() instanceof Type.ChoiceType choice) {
            methods.choice(choice.selector().orElseThrow(), reading, writing);
            return;
        }
        Sequence sequence = new Sequence();
        ((Type.RecordType) message.type()).layout().forEach(step -> methods.add(step, sequence));
        reading.implement(Direction.depthChecked(
                message, Statement.join(methods.sent.resetPresence(), reading.fit(sequence.reads()))));
        writing.implement(
                Statement.join(methods.sent.requireMandatory(message.slots()), writing.fit(sequence.writes())));
    }

    private void choice(Layout.Selector selector, Direction reading, Direction writing) {
        CodeBlock.Builder cases = CodeBlock.builder();
        List<Statement> reads = new ArrayList<>();
        List<Statement> writes = new ArrayList<>();
        for (Slot slot : message.slots()) {
            cases.add("case 0x$L -> $L;\n", Long.toHexString(selector.keys().get(slot.index())), slot.index());
            Sequence value = alone(new Layout.Field(slot.index()));
            reads.add(Statement.join(value.reads()));
            writes.add(Statement.join(value.writes()));
        }
        cases.add("default -> throw in.unknownMessage($L, key);\n", selector.offset());
        reading.implement(Direction.depthChecked(
                message,
                Statement.join(
                        Statement.line("int key = (int) in.peek($L, $L)", selector.offset(), selector.width()),
                        Statement.line("int index = switch (key) {\n$>$L$<}", cases.build()),
                        reading.dispatch(reads),
                        Statement.line("this.chosen = index"))));
        writing.implement(Statement.join(Statement.line("int index = chosenFor(out)"), writing.dispatch(writes)));
    }

    private Sequence alone(Layout.Step step) {
        Sequence sequence = new Sequence();
        add(step, sequence);
        return sequence;
    }

    private void add(Layout.Step step, Sequence sequence) {
        if (step instanceof Layout.Field field) {
            field(place(field.member()), sequence);
        } else if (step instanceof Layout.Flagged flagged) {
            flagged(flagged, sequence);
        } else if (step instanceof Layout.Constant constant) {
            sequence.add(constant(constant));
        } else if (step instanceof Layout.Usual usual) {
            usual(usual, sequence);
        } else if (step instanceof Layout.Padding padding) {
            padding(place(padding.member()), sequence);
        } else if (step instanceof Layout.Window window) {
            window(window, sequence);
        }
    }

    private static void field(Place place, Sequence sequence) {
        if (place.slot().type() instanceof Type.IntegerType integer) {
            sequence.add(FixedField.integer(
                    place, 0, integer.values().root().max().orElseThrow().longValue()));
        } else if (place.slot().form() == Form.BOOLEAN) {
            sequence.add(
                    place.traced(place.store(CodeBlock.of("in.readHigh($S)", place.name()))),
                    Statement.line("out.writeHigh($L)", place.value()));
        } else {
            sequence.add(
                    place.traced(Statement.line("$L.readGsm(in, $S)", place.part(), place.name())),
                    Statement.line("$L.writeGsm(out, $S)", place.value(), place.name()));
        }
    }

    private void flagged(Layout.Flagged step, Sequence sequence) {
        Slot slot = message.slots().get(step.member());
        Sequence value = alone(new Layout.Field(step.member()));
        String form = step.high() ? "High" : "Boolean";
        sequence.add(
                Statement.join(sent.markPresent(List.of(slot)), Statement.join(value.reads()))
                        .inBlock("if (in.read$L($S))", form, slot.member().name()),
                Statement.join(
                        Statement.line("out.write$L($L)", form, sent.any(List.of(slot))),
                        sent.ifAny(List.of(slot), Statement.join(value.writes()))));
    }

    private static FixedField constant(Layout.Constant step) {
        return new FixedField(
                step.name(),
                step.width(),
                (bits, back) -> Statement.line(
                        "in.expect($L, $L, $L, $S)",
                        bits.expression(),
                        Holding.number(step.value()),
                        back,
                        step.name()),
                ahead -> Optional.of(CodeBlock.of("$L", Presence.hex(step.value()))));
    }

    private void usual(Layout.Usual step, Sequence sequence) {
        Place place = place(step.member());
        FixedField kept = FixedField.integer(place, 0, (1L << step.width()) - 1);
        String usual = Presence.hex(step.value());
        sequence.add(new FixedField(
                kept.name(),
                kept.width(),
                (bits, back) -> Statement.join(
                        kept.decoder().decode(bits, back),
                        sent.markPresent(List.of(place.slot())).inBlock("if ($L != $L)", place.value(), usual)),
                ahead -> kept.encoder()
                        .encode(ahead)
                        .map(bits ->
                                CodeBlock.of("(has$L() ? $L : $L)", place.slot().stem(), bits, usual))));
    }

    private void padding(Place place, Sequence sequence) {
        Statement keep = Statement.join(
                sent.markPresent(List.of(place.slot())), place.traced(Statement.line("in.readRest($L)", place.part())));
        sequence.add(
                keep.inBlock("if (!in.skipPadding())"),
                Statement.join(
                        sent.ifAny(List.of(place.slot()), Statement.line("out.writeRest($L)", place.value())),
                        Statement.line("out.writePadding()")));
    }

    private void window(Layout.Window step, Sequence sequence) {
        Sequence content = alone(step.content());
        sequence.add(
                Statement.join(
                                Statement.line("outer = in.enterWindow($L, $S)", step.width(), step.name()),
                                Statement.join(content.reads()),
                                Statement.line("in.leaveWindow(outer, $S)", step.name()))
                        .needing(List.of("long outer")),
                Statement.join(
                                Statement.line("outer = out.enterWindow($L)", step.width()),
                                Statement.join(content.writes()),
                                Statement.line("out.leaveWindow(outer, $S)", step.name()))
                        .needing(List.of("int outer")));
    }

    private Place place(int member) {
        return Place.of(message, message.slots().get(member), recordOffsets);
    }
}
