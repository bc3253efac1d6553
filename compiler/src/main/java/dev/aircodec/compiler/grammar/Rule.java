package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.Spelling;

/** A definition of either notation. Rules are compared by identity, as they may refer to one another in a circle. */
public final class Rule {
    /** What a rule defines. */
    public enum Kind {
        /** A CSN.1 definition. */
        ORDINARY,
        /** An IE or a dispatch, whose faults are errors and not warnings. */
        TABLE,
        /** A layer 3 message. */
        MESSAGE,
        /** What the notation predefines, which gets no class. */
        BUILT_IN,
        /** What the standards use and give as a figure. It gets no class, and counts only if no spec defines its name. */
        STAND_IN;

        boolean isBuiltIn() {
            return this == BUILT_IN || this == STAND_IN;
        }
    }

    private final String name;
    private final Location location;
    private final String comment;
    private final Node body;
    private final Kind kind;

    public Rule(String name, Location location, String comment, Node body, Kind kind) {
        this.name = name;
        this.location = location;
        this.comment = comment;
        this.body = body;
        this.kind = kind;
    }

    public static String key(String name) {
        return Spelling.looseKey(name);
    }

    public String name() {
        return name;
    }

    public Location location() {
        return location;
    }

    Node body() {
        return body;
    }

    Kind kind() {
        return kind;
    }

    Doc doc() {
        return new Doc(name, comment);
    }

    @Override
    public String toString() {
        return name;
    }
}
