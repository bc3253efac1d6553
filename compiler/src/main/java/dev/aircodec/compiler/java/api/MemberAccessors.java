package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.EnumClass;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Generates the accessors of a record's member or a choice's alternative. */
final class MemberAccessors {
    private final MessageClass owner;
    private final Slot slot;
    private final Holding holding;
    private final TypeSpec.Builder type;
    private final boolean alternative;
    private final CodeBlock mark;
    private final CodeBlock doc;

    MemberAccessors(MessageClass owner, Slot slot, TypeSpec.Builder type) {
        this.owner = owner;
        this.slot = slot;
        this.holding = slot.holding();
        this.type = type;
        this.alternative = owner.type() instanceof Type.ChoiceType;
        this.mark = alternative
                ? CodeBlock.of("this.chosen = $L;\n", slot.index())
                : owner.presence().mark(slot);
        this.doc = Javadocs.of(slot.member().doc());
    }

    void add() {
        CodeBlock test = alternative
                ? CodeBlock.of("this.chosen == $L", slot.index())
                : owner.presence().test(slot);
        type.addMethod(
                method("has", TypeName.BOOLEAN).addCode("return $L;\n", test).build());
        if (slot.form() == Form.NULL) {
            type.addMethod(setter(CodeBlock.of("")).build());
        } else if (slot.form() == Form.ENUMERATED) {
            addEnumerated(holding.enumClass().orElseThrow());
        } else if (slot.form().isScalar()) {
            type.addMethod(scalarGetter("get", holding.stored(), UnaryOperator.identity()));
            type.addMethod(valueSetter(holding.stored(), CodeBlock.of("this.$L = value;\n", slot.field())));
        } else {
            addPart();
        }
        if (!alternative && (slot.member().optional() || !slot.member().inRoot())) {
            Presence presence = owner.presence();
            type.addMethod(method("clear", owner.name())
                    .addCode(
                            "this.$L &= ~$L;\nreturn this;\n", Presence.field(presence.word(slot)), presence.mask(slot))
                    .build());
        }
    }

    private void addEnumerated(EnumClass enumClass) {
        type.addMethod(scalarGetter("get", enumClass.name(), index -> EnumClasses.itemAt(enumClass, index, owner)));
        type.addMethod(valueSetter(
                enumClass.name(), CodeBlock.of("this.$L = $L;\n", slot.field(), EnumClasses.indexOf(enumClass))));
        if (enumClass.type().extensible()) {
            type.addMethod(scalarGetter("indexOf", TypeName.INT, UnaryOperator.identity()));
        } else if (enumClass.constants().size() == 1) {
            type.addMethod(setter(CodeBlock.of("")).build());
        }
    }

    private MethodSpec scalarGetter(String prefix, TypeName returned, UnaryOperator<CodeBlock> expose) {
        MethodSpec.Builder getter = method(prefix, returned).addJavadoc(doc);
        CodeBlock value = CodeBlock.of("this.$L", slot.field());
        Optional<Value> fallback = slot.member().defaultValue();
        if (fallback.isPresent()) {
            value = CodeBlock.of("has$L() ? $L : $L", slot.stem(), value, holding.literal(fallback.get()));
        } else {
            getter.addCode(unlessPresent(CodeBlock.of("throw absent($L);\n", slot.index())));
        }
        return getter.addCode("return $L;\n", expose.apply(value)).build();
    }

    private void addPart() {
        boolean defaulted = slot.member().defaultValue().isPresent();
        CodeBlock loadDefault = CodeBlock.of("loadDefault($L);\n", slot.index());
        CodeBlock result = CodeBlock.of("return this.$L;\n", slot.field());
        boolean large = slot.form() == Form.LARGE_INTEGER;
        if (large) {
            type.addMethod(method("get", TypeName.LONG)
                    .addJavadoc(doc)
                    .addCode("return getLarge$L().longValueExact();\n", slot.stem())
                    .build());
        }
        type.addMethod(method(large ? "getLarge" : "get", holding.stored())
                .addJavadoc(doc)
                .addCode(unlessPresent(defaulted ? loadDefault : CodeBlock.of("throw absent($L);\n", slot.index())))
                .addCode(result)
                .build());
        CodeBlock start = defaulted ? loadDefault : CodeBlock.of("$L().clear();\n", slot.reuseMethod());
        type.addMethod(method("getMutable", holding.stored())
                .addJavadoc(doc)
                .addCode(unlessPresent(start.toBuilder().add(mark).build()))
                .addCode(result)
                .build());
        PartSetter.of(holding)
                .forEach(setter -> type.addMethod(valueSetter(
                        setter.parameter(), CodeBlock.of("$L().$L(value);\n", slot.reuseMethod(), setter.method()))));
        type.addMethod(MethodSpec.methodBuilder(slot.reuseMethod())
                .addModifiers(Modifier.PRIVATE)
                .returns(holding.stored())
                .beginControlFlow("if (this.$L == null)", slot.field())
                .addCode("this.$L = $L;\n", slot.field(), holding.creation())
                .endControlFlow()
                .addCode(result)
                .build());
    }

    private CodeBlock unlessPresent(CodeBlock action) {
        return CodeBlock.of("if (!has$L()) {\n$>$L$<}\n", slot.stem(), action);
    }

    private MethodSpec valueSetter(TypeName parameter, CodeBlock store) {
        return setter(store).addParameter(parameter, "value").build();
    }

    private MethodSpec.Builder setter(CodeBlock store) {
        return method("set", owner.name())
                .addJavadoc(doc)
                .addCode(store)
                .addCode(mark)
                .addCode("return this;\n");
    }

    private MethodSpec.Builder method(String prefix, TypeName returned) {
        return MethodSpec.methodBuilder(prefix + slot.stem())
                .addModifiers(Modifier.PUBLIC)
                .returns(returned);
    }
}
