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
        Doc doc,
        Optional<SecondName> secondName,
        Optional<Meaning> meaning) {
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
        return new Member(
                name,
                type,
                optional,
                Optional.empty(),
                -1,
                false,
                Role.ORDINARY,
                Tagging.NONE,
                doc,
                Optional.empty(),
                Optional.empty());
    }

    /** Returns the name of the hint that keeps the bits that a coded member came in. */
    public static String codingOf(String name) {
        return "$" + name + " coding";
    }

    public boolean inRoot() {
        return addition < 0;
    }

    public Member named(String newName) {
        return new Member(
                newName, type, optional, defaultValue, addition, grouped, role, tagging, doc, secondName, meaning);
    }

    public Member documented(Doc newDoc) {
        return new Member(
                name, type, optional, defaultValue, addition, grouped, role, tagging, newDoc, secondName, meaning);
    }

    public Member asOptional() {
        return new Member(name, type, true, defaultValue, addition, grouped, role, tagging, doc, secondName, meaning);
    }

    public Member withDefault(Value value) {
        return new Member(
                name, type, true, Optional.of(value), addition, grouped, role, tagging, doc, secondName, meaning);
    }

    public Member in(Role newRole) {
        return new Member(
                name, type, optional, defaultValue, addition, grouped, newRole, tagging, doc, secondName, meaning);
    }

    public Member tagged(Tagging tags) {
        return new Member(name, type, optional, defaultValue, addition, grouped, role, tags, doc, secondName, meaning);
    }

    public Member typed(Type newType) {
        return new Member(
                name, newType, optional, defaultValue, addition, grouped, role, tagging, doc, secondName, meaning);
    }

    public Member alsoNamed(SecondName other) {
        return new Member(
                name, type, optional, defaultValue, addition, grouped, role, tagging, doc, Optional.of(other), meaning);
    }

    public String olderName() {
        return SecondName.older(name, secondName);
    }

    public String newerName() {
        return SecondName.newer(name, secondName);
    }

    public Member meant(Meaning what) {
        return new Member(
                name,
                type,
                optional,
                defaultValue,
                addition,
                grouped,
                role,
                tagging,
                doc,
                secondName,
                Optional.of(what));
    }
}
