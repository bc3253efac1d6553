package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.Holding;
import dev.aircodec.compiler.java.plan.Identifiers;
import dev.aircodec.compiler.java.plan.NameScope;
import dev.aircodec.compiler.java.plan.Plan;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.NamedNumber;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Generates the classes that a package has one of. */
public final class PackageClasses {
    private static final int TYPES_PER_METHOD = 500;

    private PackageClasses() {}

    public static List<TypeSpec> generate(Plan plan) {
        List<TypeSpec> classes = new ArrayList<>(List.of(catalog(plan)));
        if (!plan.flags().isEmpty()) {
            TypeSpec.Builder flags = namespace(Plan.FLAGS, "The inline enumerations of one item, which members share.");
            plan.flags()
                    .forEach(flag -> flags.addType(EnumClasses.generate(flag).build()));
            classes.add(flags.build());
        }
        if (!plan.schema().numbers().isEmpty()) {
            classes.add(values(plan.schema().numbers()));
        }
        return classes;
    }

    /** Starts a constant of the narrowest of int, long and BigInteger. */
    static FieldSpec.Builder constant(String name, BigInteger value) {
        boolean large = value.bitLength() >= Long.SIZE;
        Class<?> type = large ? BigInteger.class : value.bitLength() < Integer.SIZE ? int.class : long.class;
        return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .initializer(large ? CodeBlock.of("new $T($S)", type, value) : Holding.number(value.longValue()));
    }

    private static TypeSpec values(List<NamedNumber> numbers) {
        TypeSpec.Builder type = namespace(Plan.VALUES, "The integers that the specs name.");
        Map<String, Long> uses =
                numbers.stream().collect(Collectors.groupingBy(NamedNumber::name, Collectors.counting()));
        NameScope names = NameScope.of();
        for (NamedNumber number : numbers) {
            String prefix = uses.getOrDefault(number.name(), 0L) > 1 ? number.module() + "-" : "";
            type.addField(constant(names.claim(Identifiers.constantName(prefix + number.name())), number.value())
                    .addJavadoc(Javadocs.of(number.doc()))
                    .build());
        }
        return type.build();
    }

    private static TypeSpec catalog(Plan plan) {
        List<Plan.Entry> entries = new ArrayList<>(plan.entries());
        List<String> lines = new ArrayList<>(entries.stream()
                .map(entry -> line(entry, entry.definition().name()))
                .toList());
        for (Plan.Entry entry : plan.entries()) {
            entry.definition().secondName().ifPresent(second -> {
                entries.add(entry);
                lines.add(line(entry, second.name()));
            });
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(Plan.CATALOG)
                .addJavadoc("The types of this package by their names in the specs.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(RuntimeTypes.api("Catalog"))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PUBLIC)
                        .addCode("super($L);\n", CodeBlock.join(DescriptorText.constants(lines), ",\n"))
                        .build());
        for (int from = 0; from == 0 || from < entries.size(); from += TYPES_PER_METHOD) {
            type.addMethod(factory(entries, from));
        }
        return type.build();
    }

    private static String line(Plan.Entry entry, String name) {
        return DescriptorText.escape(entry.definition().module()) + "|" + DescriptorText.escape(name) + ";";
    }

    private static MethodSpec factory(List<Plan.Entry> entries, int from) {
        int to = Math.min(entries.size(), from + TYPES_PER_METHOD);
        MethodSpec.Builder method = from == 0
                ? MethodSpec.methodBuilder("create")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PROTECTED)
                : MethodSpec.methodBuilder("createFrom" + from).addModifiers(Modifier.PRIVATE, Modifier.STATIC);
        method.returns(RuntimeTypes.MESSAGE).addParameter(TypeName.INT, "index");
        CodeBlock none = CodeBlock.of("throw new $T($S + index);\n", IllegalArgumentException.class, "no type ");
        if (entries.isEmpty()) {
            return method.addCode(none).build();
        }
        method.addCode("return switch (index) {\n$>");
        for (int i = from; i < to; i++) {
            method.addCode("case $L -> new $T();\n", i, entries.get(i).messageClass());
        }
        CodeBlock rest = to < entries.size() ? CodeBlock.of("createFrom$L(index);\n", to) : none;
        return method.addCode("default -> $L$<};\n", rest).build();
    }

    private static TypeSpec.Builder namespace(String name, String javadoc) {
        return TypeSpec.classBuilder(name)
                .addJavadoc(javadoc + "\n")
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
    }
}
