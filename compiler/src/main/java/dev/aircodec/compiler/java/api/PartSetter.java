package dev.aircodec.compiler.java.api;

import com.palantir.javapoet.TypeName;
import dev.aircodec.compiler.java.plan.Holding;
import java.math.BigInteger;
import java.util.List;

/** A way to give a part its value: the type that a user passes, and the part's method that copies it in. */
record PartSetter(TypeName parameter, String method) {
    static List<PartSetter> of(Holding holding) {
        PartSetter copy = new PartSetter(holding.given(), "copyFrom");
        return switch (holding.form()) {
            case LARGE_INTEGER -> List.of(set(long.class), set(BigInteger.class));
            case OCTETS -> List.of(set(byte[].class), copy);
            case TEXT -> List.of(set(CharSequence.class));
            case OID, RELATIVE_OID -> List.of(set(CharSequence.class), copy);
            default -> List.of(copy);
        };
    }

    private static PartSetter set(Class<?> parameter) {
        return new PartSetter(TypeName.get(parameter), "set");
    }
}
