package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Type;
import java.util.List;

/**
 * Where codec methods find a value: in a field, or as item {@code i} of a list.
 *
 * @param name the name that errors give it, which is empty where the path needs none
 */
public record Place(Slot slot, boolean item, String name, boolean recordOffsets) {
    public static Place of(MessageClass owner, Slot slot, boolean recordOffsets) {
        boolean item = owner.type() instanceof Type.ListType;
        return new Place(
                slot, item, item || owner.isHolder() ? "" : slot.member().name(), recordOffsets);
    }

    public Holding holding() {
        return slot.holding();
    }

    /** Returns the scalar, or the part that is there. */
    public CodeBlock value() {
        if (!item) {
            return CodeBlock.of("this.$L", slot.field());
        }
        return slot.form().isScalar() ? holding().fromSlot(CodeBlock.of("scalar(i)")) : part();
    }

    /** Returns the part, created if need be. */
    public CodeBlock part() {
        return item ? CodeBlock.of("reuse(i)") : CodeBlock.of("$L()", slot.reuseMethod());
    }

    /** Stores a scalar that has the type of its field. */
    public Statement store(CodeBlock value) {
        if (item) {
            return Statement.line("scalar(i, $L)", holding().toSlot(value));
        }
        return slot.form() == Form.NULL ? Statement.NONE : Statement.line("this.$L = $L", slot.field(), value);
    }

    /** Stores the index of an enumeration's item. One that the spec does not know is only sent by the rules that it came by. */
    public Statement storeItem(CodeBlock index) {
        Type.EnumType type = (Type.EnumType) slot.type();
        return store(
                type.extensible()
                        ? CodeBlock.of(
                                "itemFrom(in, $L, $L)", index, type.items().size())
                        : index);
    }

    /** Returns the index of the item that is to be written. */
    public CodeBlock sentItem() {
        Type.EnumType type = (Type.EnumType) slot.type();
        return type.extensible()
                ? CodeBlock.of("itemFor(out, $L, $L, $S)", value(), type.items().size(), name)
                : value();
    }

    /** Notes where a read starts and ends, if offsets are recorded. */
    public Statement traced(Statement read) {
        return recordOffsets
                ? Statement.join(Statement.line("fieldStart = in.position()"), read, ended("fieldStart"))
                        .needing(List.of("int fieldStart"))
                : read;
    }

    /** Notes that a read which started at the position in a local ends here, if offsets are recorded. */
    public Statement ended(String start) {
        return recordOffsets ? Statement.line("in.endField(this, $L, $L)", index(), start) : Statement.NONE;
    }

    /** Notes where a field of a run lay, if offsets are recorded. */
    public Statement marked(int back, int width) {
        return recordOffsets ? Statement.line("in.markField(this, $L, $L, $L)", index(), back, width) : Statement.NONE;
    }

    private String index() {
        return item ? "i" : Integer.toString(slot.index());
    }
}
