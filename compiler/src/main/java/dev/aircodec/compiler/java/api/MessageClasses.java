package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.ConstantNames;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.PlannedClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import javax.lang.model.element.Modifier;

/** Generates a message class, all but its codec methods and nested classes. */
public final class MessageClasses {
    private MessageClasses() {}

    public static TypeSpec.Builder generate(MessageClass message, Schema schema, boolean succeeded) {
        TypeSpec.Builder type = begin(message.name(), message.doc(), message.extended() || succeeded)
                .superclass(superclass(message));
        addConstants(message, type);
        if (message.type() instanceof Type.ListType) {
            new ListAccessors(message, type).add();
        } else {
            addFields(message, type);
            if (message.type() instanceof Type.ChoiceType) {
                type.addMethod(kindGetter(message));
            }
            message.slots().forEach(slot -> type.addMethods(new MemberAccessors(message, slot).methods()));
        }
        MeaningAccessors.add(message, type);
        type.addMethod(MethodSpec.methodBuilder("copyFrom")
                .addModifiers(Modifier.PUBLIC)
                .returns(message.name())
                .addParameter(message.name(), "other")
                .addCode("assign(other);\nreturn this;\n")
                .build());
        SlotMethods.add(message, type, schema);
        return type;
    }

    public static TypeSpec.Builder alias(PlannedClass.Alias alias, boolean succeeded) {
        return begin(alias.name(), alias.doc(), alias.extended() || succeeded).superclass(alias.target());
    }

    static TypeSpec.Builder begin(ClassName name, Doc doc, boolean extended) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(Javadocs.of(doc))
                .addModifiers(Modifier.PUBLIC)
                // Explicit, as -Xlint asks of a package that a module exports.
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .build());
        return extended ? type : type.addModifiers(Modifier.FINAL);
    }

    private static TypeName superclass(MessageClass message) {
        if (message.type() instanceof Type.ListType) {
            Holding item = message.slots().get(0).holding();
            return item.form().isScalar()
                    ? RuntimeTypes.api(item.form() == Form.INTEGER ? "NumberList" : "ScalarList")
                    : ParameterizedTypeName.get(RuntimeTypes.api("PartList"), item.stored());
        }
        if (message.type() instanceof Type.RecordType record && record.layout() instanceof Layout.Fields fields) {
            return RuntimeTypes.api(fields.message() ? "IeRecord" : "GsmRecord");
        }
        if (message.family() == Definition.Family.GSM) {
            return RuntimeTypes.api("GsmChoice");
        }
        if (message.type().keyed().isPresent()) {
            return RuntimeTypes.api("OpenValue");
        }
        if (message.type() instanceof Type.ChoiceType) {
            return RuntimeTypes.api(message.isExtensible() ? "ExtensibleChoice" : "ChoiceMessage");
        }
        return RuntimeTypes.api(
                message.isExtensible()
                        ? "ExtensibleRecord"
                        : message.isEmptyRecord() ? "EmptyRecord" : "RecordMessage");
    }

    private static void addFields(MessageClass message, TypeSpec.Builder type) {
        for (int word = 1;
                message.type() instanceof Type.RecordType
                        && word < message.presence().words();
                word++) {
            type.addField(TypeName.LONG, Presence.field(word), Modifier.PRIVATE);
        }
        for (Slot slot : message.slots()) {
            if (slot.form() != Form.NULL) {
                type.addField(slot.holding().stored(), slot.field(), Modifier.PRIVATE);
            }
        }
    }

    private static void addConstants(MessageClass message, TypeSpec.Builder type) {
        for (ConstantNames.Named named : message.constants().numbers()) {
            FieldSpec.Builder constant = PackageClasses.constant(named.constant(), named.value())
                    .addJavadoc(
                            "The $L $L.\n",
                            named.bit() ? "index of the bit" : "named number",
                            Javadocs.code(named.name()));
            type.addField((named.outdated() ? constant.addAnnotation(Deprecated.class) : constant).build());
        }
        if (message.type() instanceof Type.RecordType || message.isHolder()) {
            Presence presence = message.presence();
            message.slots()
                    .forEach(slot -> type.addField(FieldSpec.builder(
                                    TypeName.LONG,
                                    presence.mask(slot),
                                    Modifier.PRIVATE,
                                    Modifier.STATIC,
                                    Modifier.FINAL)
                            .initializer("1L << $L", presence.bit(slot) % Long.SIZE)
                            .build()));
        }
    }

    private static MethodSpec kindGetter(MessageClass choice) {
        ClassName kind = choice.nested().get(0).name();
        return MethodSpec.methodBuilder("getKind")
                .addJavadoc("Says which alternative is held, and throws if none is chosen yet.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(kind)
                .addStatement("return $T.of(requireChosen())", kind)
                .build();
    }
}
