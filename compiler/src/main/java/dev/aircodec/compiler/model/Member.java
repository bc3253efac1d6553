package dev.aircodec.compiler.model;

import java.util.Optional;

/**
 * A record's member, a choice's alternative or a list's item.
 *
 * @param optional whether it may be absent, as one with a default may
 * @param addition the index of the extension addition that it is or belongs to, or -1 in the root
 * @param grouped whether that addition is a group in version brackets
 * @param tagging how BER marks it
 */
public record Member(
        String name,
        Type type,
        boolean optional,
        Optional<Value> defaultValue,
        int addition,
        boolean grouped,
        Role role,
        Tagging tagging,
        Doc doc) {
    /** What else tools need to know of a member. */
    public enum Role {
        ORDINARY,
        /** Only the end of the message makes it absent or ends it, so padding may be taken for it. */
        OMISSIBLE,
        /** It holds what an error branch read. */
        ERROR_BRANCH,
        /** It says how to encode another, and is no part of the value. */
        HINT
    }

    /** Returns a member of the root that has no default. */
    public static Member of(String name, Type type, boolean optional, Doc doc) {
        return new Member(name, type, optional, Optional.empty(), -1, false, Role.ORDINARY, Tagging.NONE, doc);
    }

    public boolean inRoot() {
        return addition < 0;
    }

    public Member named(String newName) {
        return new Member(newName, type, optional, defaultValue, addition, grouped, role, tagging, doc);
    }

    public Member documented(Doc newDoc) {
        return new Member(name, type, optional, defaultValue, addition, grouped, role, tagging, newDoc);
    }

    public Member asOptional() {
        return new Member(name, type, true, defaultValue, addition, grouped, role, tagging, doc);
    }

    public Member withDefault(Value value) {
        return new Member(name, type, true, Optional.of(value), addition, grouped, role, tagging, doc);
    }

    public Member in(Role newRole) {
        return new Member(name, type, optional, defaultValue, addition, grouped, newRole, tagging, doc);
    }

    public Member tagged(Tagging tags) {
        return new Member(name, type, optional, defaultValue, addition, grouped, role, tags, doc);
    }
}
