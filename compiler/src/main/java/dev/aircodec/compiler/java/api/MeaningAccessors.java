package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.Identifiers;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.NameScope;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Meaning;
import dev.aircodec.compiler.model.Type;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates the getters of what members mean. */
final class MeaningAccessors {
    private MeaningAccessors() {}

    /** Their names give way to those of all members, so that a meaning renames nothing. */
    static void add(MessageClass message, TypeSpec.Builder type) {
        NameScope stems = NameScope.of(Stream.concat(
                        Stream.of("Class", "Kind", "Frame", "Long", "UnknownAdditions", "UnknownAlternative"),
                        message.slots().stream()
                                .flatMap(slot -> Stream.concat(
                                        Stream.of(slot.stem()), slot.successor().map(Slot.Successor::stem).stream()))
                                .flatMap(stem -> Stream.of(stem, "Mutable" + stem, "Large" + stem)))
                .toArray(String[]::new));
        boolean list = message.type() instanceof Type.ListType;
        for (Slot slot : message.slots()) {
            slot.member().meaning().filter(meaning -> !meaning.isOnlyAUnit()).ifPresent(meaning -> {
                String member = list ? "" : slot.member().newerName();
                String stem = stems.claim(Identifiers.upperCamel(
                        !meaning.name().isEmpty() ? meaning.name() : member + " " + suffix(meaning)));
                type.addMethods(methods(
                                meaning,
                                stem,
                                list ? "index" : Integer.toString(slot.index()),
                                list ? "an item" : Javadocs.code(member))
                        .map(method -> (list ? method.addParameter(TypeName.INT, "index") : method)
                                .addModifiers(Modifier.PUBLIC)
                                .build())
                        .toList());
            });
        }
    }

    /** A unit is one word, so that {@code dBm} makes {@code InDbm}. */
    private static String suffix(Meaning meaning) {
        String unit = meaning.unit().equals("s")
                ? "seconds"
                : meaning.unit()
                        .replace("/s", " per second")
                        .replace("%", "percent")
                        .toLowerCase(Locale.ROOT);
        return !meaning.givesNumbers() ? "text" : unit.isEmpty() ? "meaning" : "in " + unit;
    }

    private static Stream<MethodSpec.Builder> methods(Meaning meaning, String stem, String slot, String what) {
        CodeBlock comment = meaning.comment().isEmpty()
                ? CodeBlock.of("")
                : CodeBlock.of("\n<p>$L", Javadocs.of(new Doc("", meaning.comment())));
        if (!meaning.givesNumbers()) {
            return Stream.of(MethodSpec.methodBuilder("get" + stem)
                    .addJavadoc("Returns what $L stands for, or an empty string.\n$L", what, comment)
                    .returns(String.class)
                    .addStatement("return meaningText($L)", slot));
        }
        String unit = meaning.unit().isEmpty() ? "" : " in " + Javadocs.code(meaning.unit());
        return Stream.of(
                MethodSpec.methodBuilder("has" + stem)
                        .addJavadoc("Tells whether $L is present, and stands for a number.\n", what)
                        .returns(TypeName.BOOLEAN)
                        .addStatement("return hasMeaningNumber($L)", slot),
                MethodSpec.methodBuilder("get" + stem)
                        .addJavadoc(
                                "Returns the number$L that $L stands for, and throws if there is none.\n$L",
                                unit,
                                what,
                                comment)
                        .returns(meaning.decimals() == 0 ? TypeName.LONG : TypeName.DOUBLE)
                        .addStatement(
                                "return meaningNumber($L)$L",
                                slot,
                                meaning.decimals() == 0 ? "" : " / 1e" + meaning.decimals()));
    }
}
