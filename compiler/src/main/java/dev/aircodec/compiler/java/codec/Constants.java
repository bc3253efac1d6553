package dev.aircodec.compiler.java.codec;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.IntSet;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The static fields that a class's codec methods need. */
public final class Constants {
    private final TypeSpec.Builder type;
    private final String encoding;
    private final Map<String, String> names = new HashMap<>();

    /** Takes a word that keeps the names apart from those of the class's other encodings. */
    public Constants(TypeSpec.Builder type, String encoding) {
        this.type = type;
        this.encoding = encoding;
    }

    /** Returns the name of a constant that holds a set. */
    public String ranges(IntSet set) {
        return of(RuntimeTypes.RANGES, "permitted", CodeBlock.of("$T.parse($S)", RuntimeTypes.RANGES, set));
    }

    /** Returns the name of a constant that encodes an integer which may not fit a {@code long}. */
    public String largeInteger(Constraint values) {
        ClassName rule = RuntimeTypes.per("LargeIntegerRule");
        return of(
                rule,
                "integer",
                CodeBlock.of(
                        "new $T($S, $L, $S)", rule, values.root().hull(), values.extensible(), values.permitted()));
    }

    /** The name has a small first letter and a dollar sign, so that no name from a spec can be the same. */
    public String of(TypeName constantType, String stem, CodeBlock initializer) {
        String known = names.get(initializer.toString());
        if (known != null) {
            return known;
        }
        String name = stem + encoding + "$" + names.size();
        names.put(initializer.toString(), name);
        type.addField(FieldSpec.builder(constantType, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(initializer)
                .build());
        return name;
    }
}
