package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.Form;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.Identifiers;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.NameScope;
import dev.aircodec.compiler.java.plan.PlannedClass;
import dev.aircodec.compiler.java.plan.Presence;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Generates a message class, all but its codec methods and nested classes. */
public final class MessageClasses {
    private MessageClasses() {}

    public static TypeSpec.Builder generate(MessageClass message, Schema schema) {
        TypeSpec.Builder type = begin(message, message.extended()).superclass(superclass(message));
        addNamedNumbers(message, type);
        if (message.type() instanceof Type.ListType) {
            new ListAccessors(message, type).add();
        } else {
            addFields(message, type);
            if (message.type() instanceof Type.ChoiceType) {
                type.addMethod(kindGetter(message));
            }
            message.slots().forEach(slot -> new MemberAccessors(message, slot, type).add());
        }
        type.addMethod(MethodSpec.methodBuilder("copyFrom")
                .addModifiers(Modifier.PUBLIC)
                .returns(message.name())
                .addParameter(message.name(), "other")
                .addCode("assign(other);\nreturn this;\n")
                .build());
        SlotMethods.add(message, type, schema);
        return type;
    }

    public static TypeSpec.Builder alias(PlannedClass.Alias alias) {
        return begin(alias, alias.extended()).superclass(alias.target());
    }

    private static TypeSpec.Builder begin(PlannedClass planned, boolean extended) {
        TypeSpec.Builder type = TypeSpec.classBuilder(planned.name())
                .addJavadoc(Javadocs.of(planned.doc()))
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

    /** The names of an inline type become constants of the class that it stands in; a named type has its holder. */
    private static void addNamedNumbers(MessageClass message, TypeSpec.Builder type) {
        NameScope constants = NameScope.of();
        for (Slot slot : message.slots()) {
            Type written = slot.member().type();
            Map<String, BigInteger> names = written instanceof Type.IntegerType integer
                    ? integer.names()
                    : written instanceof Type.BitsType bits ? bits.names() : Map.of();
            String prefix = message.isHolder() ? "" : slot.member().name() + "-";
            String what = slot.form() == Form.BITS ? "The index of the bit " : "The named number ";
            names.forEach((name, value) -> type.addField(
                    PackageClasses.constant(constants.claim(Identifiers.constantName(prefix + name)), value)
                            .addJavadoc("$L.\n", what + Javadocs.code(name))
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
