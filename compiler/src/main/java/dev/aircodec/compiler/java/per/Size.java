package dev.aircodec.compiler.java.per;

import com.palantir.javapoet.CodeBlock;
import dev.aircodec.compiler.java.plan.RuntimeTypes;
import dev.aircodec.compiler.model.Constraint;
import dev.aircodec.compiler.model.IntSet;

/** A size constraint as the runtime takes it (11.9). */
record Size(Constraint constraint) {
    private static final IntSet SHORT = IntSet.range(0, 65535);

    int min() {
        return constraint.root().min().orElseThrow().intValueExact();
    }

    /** Tells whether the length is always a constrained whole number. */
    boolean isShort() {
        return !constraint.extensible() && SHORT.containsAll(constraint.root());
    }

    /** Tells whether the encoding can carry sizes that are not permitted. */
    boolean hasGaps() {
        return !constraint
                .permitted()
                .containsAll(
                        constraint.extensible()
                                ? IntSet.NATURAL
                                : constraint.root().hull());
    }

    CodeBlock bounds() {
        return constraint
                .root()
                .max()
                .filter(max -> max.bitLength() < Integer.SIZE)
                .map(max -> CodeBlock.of("$L, $L", min(), max.toString()))
                .orElse(CodeBlock.of("$L, $T.UNBOUNDED", min(), RuntimeTypes.per("PerReader")));
    }

    CodeBlock arguments() {
        return CodeBlock.of("$L, $L", bounds(), constraint.extensible());
    }
}
