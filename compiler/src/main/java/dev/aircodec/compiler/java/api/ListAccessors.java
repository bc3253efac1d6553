package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.EnumClass;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Generates what a list's base class cannot offer without knowing the items' type. */
final class ListAccessors {
    private final MessageClass list;
    private final Holding item;
    private final TypeSpec.Builder type;

    ListAccessors(MessageClass list, TypeSpec.Builder type) {
        this.list = list;
        this.item = list.slots().get(0).holding();
        this.type = type;
    }

    void add() {
        if (item.form() == Form.NULL) {
            type.addMethod(fluent("add", CodeBlock.of("append(0)")).build());
        } else if (item.form().isScalar()) {
            addScalar();
        } else {
            for (PartSetter setter : PartSetter.of(item)) {
                CodeBlock copy = setter.method().equals("copyFrom") && item.form() == Form.MESSAGE
                        ? CodeBlock.of("append(value)")
                        : CodeBlock.of("reuse(this.size).$L(value);\nthis.size++", setter.method());
                type.addMethod(fluent("add", copy)
                        .addJavadoc("Appends a copy.\n")
                        .addParameter(setter.parameter(), "value")
                        .build());
            }
        }
    }

    private void addScalar() {
        CodeBlock stored = item.fromSlot(CodeBlock.of("scalar(checkIndex(index))"));
        Optional<EnumClass> enumClass = item.enumClass();
        type.addMethod(getter(
                "get",
                item.given(),
                enumClass.map(items -> EnumClasses.itemAt(items, stored, list)).orElse(stored)));
        if (enumClass.filter(items -> items.type().extensible()).isPresent()) {
            type.addMethod(getter("indexOfItem", TypeName.INT, stored));
        }
        CodeBlock value = enumClass.map(EnumClasses::indexOf).orElse(item.toSlot(CodeBlock.of("value")));
        type.addMethod(fluent("set", CodeBlock.of("scalar(checkIndex(index), $L)", value))
                .addParameter(TypeName.INT, "index")
                .addParameter(item.given(), "value")
                .build());
        type.addMethod(fluent("add", CodeBlock.of("append($L)", value))
                .addParameter(item.given(), "value")
                .build());
    }

    private static MethodSpec getter(String name, TypeName returned, CodeBlock value) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .returns(returned)
                .addParameter(TypeName.INT, "index")
                .addCode("return $L;\n", value)
                .build();
    }

    private MethodSpec.Builder fluent(String name, CodeBlock action) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .returns(list.name())
                .addCode("$L;\nreturn this;\n", action);
    }
}
