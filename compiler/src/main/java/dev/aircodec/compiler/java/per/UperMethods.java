package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.SentMembers;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;

/** Adds {@code readUper} and {@code writeUper} to a message class. */
public final class UperMethods {
    private UperMethods() {}

    public static void add(MessageClass message, TypeSpec.Builder type, Schema schema, boolean recordOffsets) {
        type.addSuperinterface(RuntimeTypes.api("UperMessage"));
        Direction reading = Direction.reading(type, "Uper");
        Direction writing = Direction.writing(type, "Uper");
        UperValues values = new UperValues(message, type, recordOffsets);
        if (message.isEmptyRecord()) {
            reading.implementAs(CodeBlock.of("readUperTail(in);\n"));
            writing.implementAs(CodeBlock.of("writeUperTail(out);\n"));
        } else if (message.type() instanceof Type.ChoiceType) {
            UperChoice.add(message, values, reading, writing);
        } else if (message.type() instanceof Type.ListType) {
            UperList.add(message, schema, values, reading, writing);
        } else {
            new UperRecord(message, new SentMembers(message, type), values, reading, writing).add();
        }
    }
}
