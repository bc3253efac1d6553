package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.plan.EnumClass;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Meaning;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** Generates the accessors of a record's member or a choice's alternative. */
final class MemberAccessors {
    private final MessageClass owner;
    private final Slot slot;
    private final Holding holding;
    private final List<MethodSpec> methods = new ArrayList<>();
    private final boolean alternative;
    private final CodeBlock mark;
    private final CodeBlock doc;

    MemberAccessors(MessageClass owner, Slot slot) {
        this.owner = owner;
        this.slot = slot;
        this.holding = slot.holding();

        this.alternative = owner.type() instanceof Type.ChoiceType;
        this.mark = alternative
                ? CodeBlock.of("chosen = $L;\n", slot.index())
                : owner.presence().mark(List.of(slot)).get(0);
        this.doc = CodeBlock.of(
                "$L$L",
                Javadocs.of(slot.member().doc()),
                slot.member()
                        .meaning()
                        .filter(Meaning::isOnlyAUnit)
                        .map(meaning -> "\n<p>The unit is " + Javadocs.code(meaning.unit()) + ".\n")
                        .orElse(""));
    }

    List<MethodSpec> methods() {
        CodeBlock test = alternative
                ? CodeBlock.of("chosen == $L", slot.index())
                : CodeBlock.of(
                        "($L & $L) != 0",
                        Presence.field(owner.presence().word(slot)),
                        owner.presence().mask(slot));
        methods.add(
                method("has", TypeName.BOOLEAN).addCode("return $L;\n", test).build());
        if (slot.form() == Form.NULL) {
            methods.add(setter(CodeBlock.of("")).build());
        } else if (slot.form() == Form.ENUMERATED) {
            addEnumerated(holding.enumClass().orElseThrow());
        } else if (slot.form().isScalar()) {
            methods.add(scalarGetter("get", holding.stored(), UnaryOperator.identity()));
            methods.add(valueSetter(holding.stored(), CodeBlock.of("this.$L = value;\n", slot.field())));
            if (isUnsignedInt()) {
                methods.add(
                        valueSetter(TypeName.INT, CodeBlock.of("this.$L = value & 0xffff_ffffL;\n", slot.field()))
                                .toBuilder()
                                .addJavadoc(
                                        "\n<p>This takes the 32 bits as they are, so that a literal such as {@code 0xC0000001} works.\n")
                                .build());
            }
        } else {
            addPart();
        }
        if (!alternative && (slot.member().optional() || !slot.member().inRoot())) {
            Presence presence = owner.presence();
            methods.add(method("clear", owner.name())
                    .addCode("$L &= ~$L;\nreturn this;\n", Presence.field(presence.word(slot)), presence.mask(slot))
                    .build());
        }
        return SecondNames.accessors(slot, methods);
    }

    /** In ASN.1 only a string of bits is: a negative INTEGER is a mistake, which the encoder reports. */
    private boolean isUnsignedInt() {
        return slot.form() == Form.BIT_FIELD
                ? Holding.widthOf(slot.type()) == Integer.SIZE
                : owner.family() == Definition.Family.GSM
                        && slot.type() instanceof Type.IntegerType integer
                        && integer.values()
                                .root()
                                .max()
                                .filter(max -> max.bitLength() == Integer.SIZE)
                                .isPresent()
                        && integer.values().root().min().orElseThrow().signum() >= 0;
    }

    private void addEnumerated(EnumClass enumClass) {
        methods.add(scalarGetter("get", enumClass.name(), index -> EnumClasses.itemAt(enumClass, index, owner)));
        methods.add(valueSetter(
                enumClass.name(), CodeBlock.of("this.$L = $L;\n", slot.field(), EnumClasses.indexOf(enumClass))));
        if (enumClass.type().extensible()) {
            methods.add(scalarGetter("indexOf", TypeName.INT, UnaryOperator.identity()));
        } else if (enumClass.constants().size() == 1) {
            methods.add(setter(CodeBlock.of("")).build());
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
            methods.add(method("get", TypeName.LONG)
                    .addJavadoc(doc)
                    .addCode("return getLarge$L().longValueExact();\n", slot.stem())
                    .build());
        }
        methods.add(method(large ? "getLarge" : "get", holding.stored())
                .addJavadoc(doc)
                .addCode(unlessPresent(defaulted ? loadDefault : CodeBlock.of("throw absent($L);\n", slot.index())))
                .addCode(result)
                .build());
        CodeBlock start = defaulted ? loadDefault : CodeBlock.of("$L().clear();\n", slot.reuseMethod());
        methods.add(method("getMutable", holding.stored())
                .addJavadoc(doc)
                .addCode(unlessPresent(start.toBuilder().add(mark).build()))
                .addCode(result)
                .build());
        PartSetter.of(holding)
                .forEach(setter -> methods.add(valueSetter(
                        setter.parameter(), CodeBlock.of("$L().$L(value);\n", slot.reuseMethod(), setter.method()))));
        methods.add(MethodSpec.methodBuilder(slot.reuseMethod())
                .addModifiers(Modifier.PRIVATE)
                .returns(holding.stored())
                .beginControlFlow("if (this.$L == null)", slot.field())
                .addCode(
                        "this.$L = $L;\n",
                        slot.field(),
                        slot.successor()
                                .flatMap(Slot.Successor::subclass)
                                .map(subclass -> CodeBlock.of("new $T()", subclass))
                                .orElseGet(holding::creation))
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
