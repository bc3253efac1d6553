package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** The static fields that a class's codec methods need, each named for its member. */
public final class Constants {
    private final TypeSpec.Builder type;
    private final UnaryOperator<String> names;
    private final Map<List<String>, String> known = new HashMap<>();

    /** Takes what makes the name of a new constant. */
    public Constants(TypeSpec.Builder type, UnaryOperator<String> names) {
        this.type = type;
        this.names = names;
    }

    /** Returns the name of a constant that holds the values or sizes that a member may have. */
    public String ranges(String member, IntSet set) {
        return of(RuntimeTypes.RANGES, member + " permitted", CodeBlock.of("$T.parse($S)", RuntimeTypes.RANGES, set));
    }

    /** Takes some words to make the name from. */
    public String of(TypeName constantType, String words, CodeBlock initializer) {
        return known.computeIfAbsent(List.of(words, initializer.toString()), key -> {
            String name = names.apply(words);
            type.addField(FieldSpec.builder(constantType, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(initializer)
                    .build());
            return name;
        });
    }
}
