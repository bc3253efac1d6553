package dev.aircodec.compiler.model;

import java.util.Optional;

/**
 * A record's member, a choice's alternative or a list's item.
 *
 * @param optional whether it may be absent, as one with a default may
 * @param addition the index of the extension addition that it is or belongs to, or -1 in the root
 * @param grouped whether that addition is a group in version brackets
 */
public record Member(
        String name,
        Type type,
        boolean optional,
        Optional<Value> defaultValue,
        int addition,
        boolean grouped,
        Doc doc) {

    /** Returns a member of the root that has no default. */
    public static Member of(String name, Type type, boolean optional, Doc doc) {
        return new Member(name, type, optional, Optional.empty(), -1, false, doc);
    }

    public boolean inRoot() {
        return addition < 0;
    }
}
