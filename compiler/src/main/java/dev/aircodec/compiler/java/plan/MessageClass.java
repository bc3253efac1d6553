package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Tagging;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import java.util.Optional;

/**
 * The class of a record, a choice or a list, or the holder that makes any other type a message.
 *
 * @param recursive whether one of its values can lie inside another
 * @param extended whether an alias extends it
 */
public record MessageClass(
        ClassName name,
        String specName,
        Doc doc,
        Definition.Family family,
        Type type,
        List<Slot> slots,
        Presence presence,
        ConstantNames constants,
        List<PlannedClass> nested,
        boolean recursive,
        boolean extended)
        implements PlannedClass {

    public boolean isHolder() {
        return !type.isConstructed();
    }

    /** Tells whether this is an ASN.1 {@code SEQUENCE {}}. */
    public boolean isEmptyRecord() {
        return family == Definition.Family.ASN1 && slots.isEmpty() && !isExtensible();
    }

    /** Tells whether this is a record or choice with an extension marker. */
    public boolean isExtensible() {
        return type instanceof Type.RecordType record
                ? record.extensible()
                : type instanceof Type.ChoiceType choice && choice.extensible();
    }

    /** Returns the members of the root for -1, or else those of an extension addition. */
    public List<Slot> slotsOf(int addition) {
        return slots.stream()
                .filter(slot -> slot.member().addition() == addition)
                .toList();
    }

    /** Returns the tags of a nested class as a whole message: only the universal one, as the others are its member's. */
    public Tagging taggingOf(PlannedClass inner) {
        if (!(inner instanceof MessageClass message) || message.type() instanceof Type.ChoiceType) {
            return Tagging.NONE;
        }
        boolean set = message.type() instanceof Type.RecordType record
                && record.layout() instanceof Layout.Components layout
                && layout.unordered();
        return new Tagging(
                List.of(), Optional.of(new Tagging.Tag(Tagging.TagClass.UNIVERSAL, set ? 17 : 16)), List.of());
    }

    public int additionCount() {
        return slots.stream().mapToInt(slot -> slot.member().addition()).max().orElse(-1) + 1;
    }
}
