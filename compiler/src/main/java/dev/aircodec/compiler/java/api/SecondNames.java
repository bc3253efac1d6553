package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.PlannedClass;
import dev.aircodec.compiler.java.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Generates what has the newer of two names. It hands on to what has the older, which stays and is deprecated. */
public final class SecondNames {
    private SecondNames() {}

    /** Deprecates a class, and returns its subclass. The setters are overridden, so that a chain of them keeps that class. */
    public static TypeSpec.Builder subclass(PlannedClass older, TypeSpec.Builder type, ClassName newer) {
        TypeSpec.Builder subclass =
                MessageClasses.begin(newer, older.doc(), false).superclass(older.name());
        for (MethodSpec method : type.build().methodSpecs()) {
            if (method.modifiers().contains(Modifier.PUBLIC)
                    && older.name().equals(method.returnType())
                    && !method.name().startsWith("get")) {
                subclass.addMethod(like(method, method.name())
                        .addAnnotation(Override.class)
                        .addAnnotations(method.annotations())
                        .returns(newer)
                        .addCode("super.$L;\nreturn this;\n", call(method))
                        .build());
            }
        }
        type.addJavadoc("\n@deprecated This is now {@link $T}.\n", newer).addAnnotation(Deprecated.class);
        return subclass;
    }

    /** Takes a member's methods, and adds those of its newer name if it has one. */
    static List<MethodSpec> accessors(Slot slot, List<MethodSpec> methods) {
        if (slot.successor().isEmpty()) {
            return methods;
        }
        Slot.Successor newer = slot.successor().get();
        List<MethodSpec> both = new ArrayList<>();
        for (MethodSpec method : methods) {
            if (!method.modifiers().contains(Modifier.PUBLIC)) {
                both.add(method);
                continue;
            }
            String name = method.name()
                            .substring(0, method.name().length() - slot.stem().length())
                    + newer.stem();
            Optional<ClassName> subclass = newer.subclass().filter(type -> name.startsWith("get"));
            both.add(like(method, name)
                    .returns(subclass.isPresent() ? subclass.get() : method.returnType())
                    .addCode(
                            "return $L$L;\n",
                            subclass.map(type -> CodeBlock.of("($T) ", type)).orElse(CodeBlock.of("")),
                            call(method))
                    .build());
            both.add(method.toBuilder()
                    .addJavadoc("\n@deprecated This is now {@code $L}.\n", name)
                    .addAnnotation(Deprecated.class)
                    .build());
        }
        return both;
    }

    private static MethodSpec.Builder like(MethodSpec method, String name) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(method.javadoc())
                .addModifiers(Modifier.PUBLIC)
                .addParameters(method.parameters());
    }

    private static String call(MethodSpec method) {
        return method.name()
                + method.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", ", "(", ")"));
    }
}
