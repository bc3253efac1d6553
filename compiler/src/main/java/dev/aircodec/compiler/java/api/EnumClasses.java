package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.EnumClass;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Type;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Generates enums. Fields hold an item's index, so that one which the spec does not know is kept. */
public final class EnumClasses {
    private EnumClasses() {}

    public static TypeSpec.Builder generate(EnumClass planned) {
        ClassName name = planned.name();
        TypeSpec.Builder type = TypeSpec.enumBuilder(name)
                .addJavadoc(Javadocs.of(planned.doc()))
                .addModifiers(Modifier.PUBLIC);
        List<Type.Item> items = planned.type().items();
        for (int i = 0; i < items.size(); i++) {
            type.addEnumConstant(
                    planned.constants().get(i),
                    documented(new Doc(items.get(i).name(), items.get(i).comment())));
        }
        planned.synonyms()
                .forEach((synonym, constant) -> type.addField(FieldSpec.builder(
                                name, synonym, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("The newer name of {@link #$L}, which a {@code switch} still needs.\n", constant)
                        .initializer("$L", constant)
                        .build()));
        type.addField(FieldSpec.builder(ArrayTypeName.of(name), "byIndex")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("values()")
                .build());
        MethodSpec.Builder of = MethodSpec.methodBuilder("of")
                .addModifiers(Modifier.STATIC)
                .returns(name)
                .addParameter(TypeName.INT, "index");
        if (!planned.type().extensible()) {
            return type.addMethod(of.addCode("return byIndex[index];\n").build());
        }
        type.addEnumConstant(
                EnumClass.UNRECOGNIZED, documented(new Doc("", "One that a newer peer sent, and this spec lacks.")));
        type.addMethod(of.addCode("return index < $L ? byIndex[index] : $L;\n", items.size(), EnumClass.UNRECOGNIZED)
                .build());
        return type.addMethod(MethodSpec.methodBuilder("index")
                .returns(TypeName.INT)
                .beginControlFlow("if (this == $L)", EnumClass.UNRECOGNIZED)
                .addCode("throw new $T($S);\n", IllegalArgumentException.class, "UNRECOGNIZED stands for no item")
                .endControlFlow()
                .addCode("return ordinal();\n")
                .build());
    }

    static CodeBlock itemAt(EnumClass enumClass, CodeBlock index, MessageClass from) {
        // Inside the enum, a constant may hide the enum's own name.
        return enumClass.name().equals(from.name().enclosingClassName())
                ? CodeBlock.of("of($L)", index)
                : CodeBlock.of("$T.of($L)", enumClass.name(), index);
    }

    /** Returns the index of the parameter {@code value}. */
    static CodeBlock indexOf(EnumClass enumClass) {
        return CodeBlock.of(enumClass.type().extensible() ? "value.index()" : "value.ordinal()");
    }

    private static TypeSpec documented(Doc doc) {
        return TypeSpec.anonymousClassBuilder("").addJavadoc(Javadocs.of(doc)).build();
    }
}
