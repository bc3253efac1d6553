package dev.aircodec.compiler.java.plan;

import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;

/**
 * A member as its class holds it.
 *
 * @param stem what follows {@code get} and {@code set}
 */
public record Slot(int index, Member member, Holding holding, String stem, String field) {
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
}
