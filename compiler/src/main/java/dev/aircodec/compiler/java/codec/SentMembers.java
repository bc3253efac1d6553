package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Which of a record's members an encoder sends: those that are present, and not equal to their DEFAULT. */
public final class SentMembers {
    private final MessageClass record;
    private final Presence presence;
    private final Set<Integer> wordsWithDefaults = new TreeSet<>();

    /** Adds a method for each presence word that has members with a DEFAULT. */
    public SentMembers(MessageClass record, TypeSpec.Builder type) {
        this.record = record;
        this.presence = record.presence();
        record.slots().stream()
                .filter(slot -> slot.member().defaultValue().isPresent())
                .forEach(slot -> wordsWithDefaults.add(presence.word(slot)));
        wordsWithDefaults.forEach(word -> type.addMethod(withoutDefaults(word)));
    }

    /** Returns the name of the local that holds a word's bits. */
    public static String local(int word) {
        return word == 0 ? "sent" : "sent" + word;
    }

    /** Returns the declarations of the locals that hold the bits of some members. */
    public List<String> locals(List<Slot> slots) {
        return presence.masks(slots).keySet().stream()
                .map(word -> "long " + local(word) + " = "
                        + (wordsWithDefaults.contains(word) ? local(word) + "()" : Presence.field(word)))
                .toList();
    }

    /** Returns the condition that any of some members is sent. */
    public String any(List<Slot> slots) {
        return presence.masks(slots).entrySet().stream()
                .map(word -> "(" + local(word.getKey()) + " & " + word.getValue() + ") != 0")
                .collect(Collectors.joining(" || "));
    }

    public Statement ifAny(List<Slot> slots, Statement then) {
        return then.inBlock("if ($L)", any(slots)).needing(locals(slots));
    }

    /** Fails unless the mandatory ones among some members are present. */
    public Statement requireMandatory(List<Slot> slots) {
        List<Slot> mandatory = mandatory(slots);
        List<Statement> checks = new ArrayList<>();
        presence.masks(mandatory).forEach((word, mask) -> {
            String absent = "~" + local(word) + " & " + mask;
            checks.add(
                    Statement.line("throw missing(out, $L, $L)", word, absent).inBlock("if (($L) != 0)", absent));
        });
        return Statement.join(checks).needing(locals(mandatory));
    }

    /** Starts a decode: only the mandatory members of the root are present. */
    public Statement resetPresence() {
        return Statement.of(presence.reset(mandatory(record.slotsOf(-1))));
    }

    /** Makes some members present. */
    public Statement markPresent(List<Slot> slots) {
        return Statement.of(presence.mark(slots));
    }

    public static List<Slot> mandatory(List<Slot> slots) {
        return slots.stream().filter(slot -> !slot.member().optional()).toList();
    }

    private MethodSpec withoutDefaults(int word) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(local(word))
                .addModifiers(Modifier.PRIVATE)
                .returns(TypeName.LONG)
                .addStatement("long sent = $L", Presence.field(word));
        for (Slot slot : record.slots()) {
            slot.member()
                    .defaultValue()
                    .filter(value -> presence.word(slot) == word)
                    .ifPresent(value -> method.beginControlFlow("if ($L)", isDefault(slot, value))
                            .addStatement("sent &= ~$L", presence.mask(slot))
                            .endControlFlow());
        }
        return method.addStatement("return sent").build();
    }

    private static CodeBlock isDefault(Slot slot, Value value) {
        if (!slot.form().isScalar()) {
            return CodeBlock.of("has$L() && isDefault($L)", slot.stem(), slot.index());
        }
        CodeBlock literal = slot.holding().literal(value);
        return switch (slot.form()) {
            case NULL -> CodeBlock.of("has$L()", slot.stem());
            case BOOLEAN -> CodeBlock.of(Holding.slotValue(value) == 0 ? "!this.$L" : "this.$L", slot.field());
            case REAL -> CodeBlock.of("$T.compare(this.$L, $L) == 0", Double.class, slot.field(), literal);
            default -> CodeBlock.of("this.$L == $L", slot.field(), literal);
        };
    }
}
