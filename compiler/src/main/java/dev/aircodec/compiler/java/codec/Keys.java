package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.MessageClass;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.java.plan.Slot;
import dev.aircodec.compiler.model.Layout;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.model.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The code by which an open type learns which alternative its key selects, whatever the encoding. */
public final class Keys {
    private Keys() {}

    /** Adds the methods that the class around an open type calls before it reads or writes it. */
    public static void addSelection(MessageClass open, TypeSpec.Builder type) {
        if (open.type().keyed().isEmpty()) {
            return;
        }
        type.addMethod(MethodSpec.methodBuilder("select")
                .addParameter(TypeName.INT, "index")
                .addStatement("chosen = index")
                .build());
        type.addMethod(MethodSpec.methodBuilder("verify")
                .addParameter(RuntimeTypes.bits("BitWriter"), "out")
                .addParameter(TypeName.INT, "index")
                .addParameter(String.class, "name")
                .addStatement("expectAlternative(out, index, name)")
                .build());
        numbers(open.type().keyed().get()).ifPresent(keys -> {
            CodeBlock.Builder cases = CodeBlock.builder();
            IntStream.range(0, keys.size())
                    .filter(i -> keys.indexOf(keys.get(i)) == i)
                    .forEach(i -> cases.add("case $L -> $L;\n", keys.get(i), i));
            type.addMethod(MethodSpec.methodBuilder("alternativeOf")
                    .addModifiers(Modifier.STATIC)
                    .returns(TypeName.INT)
                    .addParameter(TypeName.INT, "key")
                    .addCode("return switch (key) {\n$>$Ldefault -> $L;\n$<};\n", cases.build(), keys.size())
                    .build());
        });
    }

    /** Puts the selection before the code of a member, if that is an open type. */
    public static Code selecting(MessageClass owner, Place place, Code code) {
        if (place.slot().type().keyed().isEmpty()) {
            return code;
        }
        return new Code(
                Statement.join(
                        Statement.line("$L.select($L)", place.part(), index(owner, place, "in", place.part())),
                        code.read()),
                Statement.join(
                        Statement.line(
                                "$L.verify(out, $L, $S)",
                                place.value(),
                                index(owner, place, "out", place.value()),
                                place.name()),
                        code.write()));
    }

    /** Tells whether an open type deeper inside a type has its key in it, or further out. */
    static boolean areNeededInside(Type type) {
        return type.components().stream()
                .anyMatch(member -> member.type().keyed().isEmpty() && reach(member.type()) > 0);
    }

    /** Has the open types inside find this message while a body runs. */
    static Statement offered(String stream, Statement body) {
        return Statement.join(
                Statement.line("$L.keyOwners().push(this)", stream),
                body.inBlock("try").then(Statement.line("$L.keyOwners().pop()", stream), "finally"));
    }

    /** Returns how many types above a type the open types in it look. */
    private static int reach(Type type) {
        return type.components().stream()
                .mapToInt(member ->
                        member.type().keyed().map(Layout.Keyed::level).orElseGet(() -> reach(member.type()) - 1))
                .max()
                .orElse(0);
    }

    private static CodeBlock index(MessageClass owner, Place place, String stream, CodeBlock open) {
        Layout.Keyed keyed = place.slot().type().keyed().orElseThrow();
        if (keyed.level() > 0) {
            return CodeBlock.of(
                    "$L.alternativeFor($L.keyOwners().above($L))",
                    open,
                    stream,
                    keyed.level() + (areNeededInside(owner.type()) ? 1 : 0));
        }
        List<Integer> path = keyed.objects().get(0).get(0).path();
        Slot key = owner.slots().get(path.get(0));
        return path.size() == 1
                        && numbers(keyed).isPresent()
                        && key.holding().stored().equals(TypeName.INT)
                        && !key.member().optional()
                        && key.member().inRoot()
                ? CodeBlock.of("$T.alternativeOf(this.$L)", place.holding().stored(), key.field())
                : CodeBlock.of("$L.alternativeFor(this)", open);
    }

    private static Optional<List<Integer>> numbers(Layout.Keyed keyed) {
        List<Integer> numbers = keyed.objects().stream()
                .map(settings -> settings.get(0).value())
                .flatMap(
                        key -> key instanceof Value.Whole whole && whole.value().bitLength() < Integer.SIZE
                                ? Stream.of(whole.value().intValue())
                                : Stream.empty())
                .toList();
        return numbers.size() == keyed.objects().size() ? Optional.of(numbers) : Optional.empty();
    }
}
