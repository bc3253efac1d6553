package dev.aircodec.compiler.java.plan;

import com.palantir.javapoet.ClassName;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import java.util.Optional;

/**
 * A member as its class holds it.
 *
 * @param stem what follows {@code get} and {@code set}
 * @param successor the accessors of its newer name, if it has two
 */
public record Slot(
        int index, Member member, Holding holding, String stem, String field, Optional<Successor> successor) {
    /** The stem of a newer name, and the subclass that an inline type has under it. */
    public record Successor(String stem, Optional<ClassName> subclass) {}

    public Form form() {
        return holding.form();
    }

    public Type type() {
        return holding.type();
    }

    /** Returns the name of the method that gives the part, creating it if need be. */
    public String reuseMethod() {
        return "reuse" + stem;
    }

    Slot succeededBy(Successor newer) {
        return new Slot(index, member, holding, stem, field, Optional.of(newer));
    }
}
