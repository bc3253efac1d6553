package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** Generates the methods through which the runtime reaches a message's fields. */
final class SlotMethods {
    private SlotMethods() {}

    static void add(MessageClass message, TypeSpec.Builder type, Schema schema) {
        type.addMethod(override("describe", ClassName.get(String.class))
                .addCode("return $L;\n", DescriptorText.expression(message, schema))
                .build());
        type.addMethod(override("newMessage", RuntimeTypes.api("AbstractMessage"))
                .addCode("return new $T();\n", message.name())
                .build());
        if (!(message.type() instanceof Type.ListType)) {
            addScalars(message, type);
            addParts(message, type);
            addPresenceWords(message, type);
        } else if (!message.slots().get(0).form().isScalar()) {
            Holding item = message.slots().get(0).holding();
            type.addMethod(override("newItem", item.stored())
                    .addCode("return $L;\n", item.creation())
                    .build());
        }
    }

    private static void addScalars(MessageClass message, TypeSpec.Builder type) {
        CodeBlock.Builder reads = CodeBlock.builder();
        CodeBlock.Builder writes = CodeBlock.builder();
        StringJoiner nulls = new StringJoiner(", ", "case ", " -> {} // NULL\n").setEmptyValue("");
        for (Slot slot : message.slots()) {
            Holding holding = slot.holding();
            if (slot.form().isScalar()) {
                CodeBlock field = CodeBlock.of("this.$L", slot.field());
                reads.add("case $L -> $L;\n", slot.index(), holding.toSlot(field));
                if (slot.form() == Form.NULL) {
                    nulls.add(Integer.toString(slot.index()));
                } else {
                    writes.add("case $L -> $L = $L;\n", slot.index(), field, holding.fromSlot(CodeBlock.of("value")));
                }
            }
        }
        if (!reads.isEmpty()) {
            type.addMethod(bySlot("scalar", TypeName.LONG, reads.build()));
            type.addMethod(override("scalar", TypeName.VOID)
                    .addParameter(TypeName.INT, "slot")
                    .addParameter(TypeName.LONG, "value")
                    .addCode(
                            "switch (slot) {\n$>$Ldefault -> super.scalar(slot, value);\n$<}\n",
                            writes.add("$L", nulls).build())
                    .build());
        }
    }

    private static void addParts(MessageClass message, TypeSpec.Builder type) {
        CodeBlock.Builder cases = CodeBlock.builder();
        message.slots().stream()
                .filter(slot -> !slot.form().isScalar())
                .forEach(slot -> cases.add("case $L -> $L();\n", slot.index(), slot.reuseMethod()));
        if (!cases.isEmpty()) {
            type.addMethod(bySlot("part", RuntimeTypes.PART, cases.build()));
            MethodSpec.Builder drop = override("dropParts", TypeName.VOID);
            message.slots().stream()
                    .filter(slot -> !slot.form().isScalar())
                    .forEach(slot -> drop.addCode("this.$L = null;\n", slot.field()));
            type.addMethod(drop.build());
        }
    }

    private static void addPresenceWords(MessageClass message, TypeSpec.Builder type) {
        if (!(message.type() instanceof Type.RecordType) || message.presence().words() == 1) {
            return;
        }
        MethodSpec.Builder clear =
                MethodSpec.methodBuilder("clear").addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
        CodeBlock.Builder reads = CodeBlock.builder();
        CodeBlock.Builder writes = CodeBlock.builder();
        for (int word = message.presence().words() - 1; word >= 0; word--) {
            String label = word == 0 ? "default" : "case " + word;
            clear.addCode("this.$L = 0;\n", Presence.field(word));
            reads.add("$L -> this.$L;\n", label, Presence.field(word));
            writes.add("$L -> this.$L = bits;\n", label, Presence.field(word));
        }
        type.addMethod(clear.build());
        type.addMethod(override("presence", TypeName.LONG)
                .addParameter(TypeName.INT, "word")
                .addCode("return switch (word) {\n$>$L$<};\n", reads.build())
                .build());
        type.addMethod(override("presence", TypeName.VOID)
                .addParameter(TypeName.INT, "word")
                .addParameter(TypeName.LONG, "bits")
                .addCode("switch (word) {\n$>$L$<}\n", writes.build())
                .build());
    }

    private static MethodSpec bySlot(String name, TypeName returned, CodeBlock cases) {
        return override(name, returned)
                .addParameter(TypeName.INT, "slot")
                .addCode("return switch (slot) {\n$>$Ldefault -> super.$L(slot);\n$<};\n", cases, name)
                .build();
    }

    private static MethodSpec.Builder override(String name, TypeName returned) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(returned);
    }
}
