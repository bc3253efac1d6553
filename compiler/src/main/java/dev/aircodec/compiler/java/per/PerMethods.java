package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.codec.Constants;
import dev.aircodec.compiler.java.codec.Direction;
import dev.aircodec.compiler.java.codec.SentMembers;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;

/** Adds the methods of one variant of PER to a message class. */
public final class PerMethods {
    private PerMethods() {}

    public static void add(
            MessageClass message,
            TypeSpec.Builder type,
            Constants constants,
            SentMembers sent,
            Schema schema,
            boolean aligned,
            boolean recordOffsets) {
        String variant = aligned ? "Aper" : "Uper";
        type.addSuperinterface(RuntimeTypes.api(variant + "Message"));
        Direction reading = Direction.reading(message, type, variant);
        Direction writing = Direction.writing(message, type, variant);
        PerValues values = new PerValues(message, constants, aligned, recordOffsets);
        if (message.isEmptyRecord()) {
            reading.implementAs(CodeBlock.of("readPerTail(in);\n"));
            writing.implementAs(CodeBlock.of("writePerTail(out);\n"));
        } else if (message.type() instanceof Type.ChoiceType) {
            PerChoice.add(message, values, reading, writing);
        } else if (message.type() instanceof Type.ListType) {
            PerList.add(message, schema, values, reading, writing);
        } else {
            new PerRecord(message, sent, values, reading, writing).add();
        }
    }
}
