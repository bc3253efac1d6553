package dev.aircodec.compiler.java.gsm;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.Place;
import dev.aircodec.compiler.java.codec.Statement;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Fallbacks;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/** The class whose methods are being written: how its steps find members, their presence, and names for locals. */
final class Scope {
    final Direction reading;
    final Direction writing;
    final Constants constants;

    private final Fallbacks fallbacks;
    private final MessageClass message;
    private final IntUnaryOperator slotOf;
    private final boolean recordOffsets;
    private final Map<String, Integer> locals;

    Scope(
            MessageClass message,
            TypeSpec.Builder type,
            Constants constants,
            Fallbacks fallbacks,
            boolean recordOffsets) {
        this.fallbacks = fallbacks;
        this.reading = Direction.reading(message, type, "Gsm");
        this.writing = Direction.writing(message, type, "Gsm");
        this.constants = constants;
        this.message = message;
        this.slotOf = message.type() instanceof Type.RecordType record
                ? ((Layout.Fields) record.layout()).members()::indexOf
                : member -> 0;
        this.recordOffsets = recordOffsets;
        this.locals = new HashMap<>();
    }

    private Scope(Scope choice, int alternative) {
        this.reading = choice.reading;
        this.writing = choice.writing;
        this.constants = choice.constants;
        this.fallbacks = choice.fallbacks;
        this.message = choice.message;
        this.slotOf = member -> alternative;
        this.recordOffsets = choice.recordOffsets;
        this.locals = choice.locals;
    }

    /** Returns the scope of a choice's alternative, whose steps have one member. */
    Scope alternative(int index) {
        return new Scope(this, index);
    }

    MessageClass message() {
        return message;
    }

    Slot slot(int member) {
        return message.slots().get(slotOf.applyAsInt(member));
    }

    Place place(int member) {
        return Place.of(message, slot(member), recordOffsets);
    }

    /** Returns a scalar that is to be sent, which is its DEFAULT if it is absent. */
    CodeBlock sent(int member) {
        Place place = place(member);
        return place.slot()
                .member()
                .defaultValue()
                .map(value -> CodeBlock.of(
                        "(has$L() ? $L : $L)",
                        place.slot().stem(),
                        place.value(),
                        place.holding().literal(value)))
                .orElse(place.value());
    }

    /** Tells whether steps send nothing but spare padding when none of their members is set. */
    boolean arePadding(List<Step> steps) {
        return message.type() instanceof Type.RecordType record && fallbacks.arePadding(record, steps);
    }

    String local(String stem) {
        int count = locals.merge(stem, 1, Integer::sum);
        return count == 1 ? stem : stem + count;
    }

    /** Notes bits that are no member, if offsets are recorded. */
    Statement implied(String name, int back, int width) {
        return recordOffsets && !name.isEmpty()
                ? Statement.line("in.markImplied(this, $S, $L, $L)", name, back, width)
                : Statement.NONE;
    }

    /** Starts a decode: only these members are present. */
    Statement reset(List<Integer> members) {
        return Statement.of(message.presence().reset(slots(members)));
    }

    Statement mark(List<Integer> members) {
        return Statement.of(message.presence().mark(slots(members)));
    }

    Statement unmark(List<Integer> members) {
        return each(members, (word, mask) -> Statement.line("$L &= ~$L", Presence.field(word), mask));
    }

    /** Fails unless some members are present or have a DEFAULT, or for an encoder, a fallback. */
    Statement require(List<Integer> members, String stream) {
        return each(withoutDefault(members), (word, mask) -> {
            String absent = "~" + Presence.field(word) + " & " + mask;
            return (stream.equals("in")
                            ? Statement.line("throw missing(in, $L, $L)", word, absent)
                            : Statement.line("fallBack(out, $L, $L)", word, absent))
                    .inBlock("if (($L) != 0)", absent);
        });
    }

    /** Fails unless some members are present, as an IE with an IEI is only sent if it is. */
    Statement insist(List<Integer> members) {
        return each(withoutDefault(members), (word, mask) -> {
            String absent = "~" + Presence.field(word) + " & " + mask;
            return Statement.line("throw missing(out, $L, $L)", word, absent).inBlock("if (($L) != 0)", absent);
        });
    }

    /** Fails if any of some members is present. */
    Statement forbid(List<Integer> members) {
        return each(members, (word, mask) -> {
            String present = Presence.field(word) + " & " + mask;
            return Statement.line("throw surplus(out, $L, $L)", word, present).inBlock("if (($L) != 0)", present);
        });
    }

    /** Returns the condition that any of some members is present. */
    String any(List<Integer> members) {
        return message.presence().any(slots(members));
    }

    private List<Integer> withoutDefault(List<Integer> members) {
        return members.stream()
                .filter(member -> slot(member).member().defaultValue().isEmpty())
                .toList();
    }

    private Statement each(List<Integer> members, BiFunction<Integer, String, Statement> word) {
        return Statement.join(message.presence().masks(slots(members)).entrySet().stream()
                .map(mask -> word.apply(mask.getKey(), mask.getValue()))
                .toList());
    }

    /** Only a record has presence bits. */
    private List<Slot> slots(List<Integer> members) {
        return message.type() instanceof Type.RecordType
                ? members.stream().map(this::slot).toList()
                : List.of();
    }
}
