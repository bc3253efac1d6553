package dev.aircodec.compiler.model;

import dev.aircodec.compiler.source.Location;

/**
 * A type with a name.
 *
 * @param name the spec's name, or for a derived type one made from the names it comes from
 * @param declared false for a type that the compiler derived, such as an instance of a parameterized type
 */
public record Definition(
        Id id,
        String module,
        String name,
        boolean declared,
        Family family,
        Type type,
        Tagging tagging,
        Doc doc,
        Location location) {

    /** Tells definitions apart. Its text is the same in every run, and appears in no output. */
    public record Id(String key) {}

    /** Which encodings apply. */
    public enum Family {
        /** Whichever rules the user asks for. */
        ASN1,
        /** The {@link Layout} that the notation gives. */
        GSM
    }
}
