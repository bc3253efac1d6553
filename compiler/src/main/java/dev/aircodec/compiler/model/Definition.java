package dev.aircodec.compiler.model;

import dev.aircodec.compiler.source.Location;
import java.util.Optional;
import java.util.stream.Stream;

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
        Location location,
        Optional<SecondName> secondName) {
    public Definition(
            Id id,
            String module,
            String name,
            boolean declared,
            Family family,
            Type type,
            Tagging tagging,
            Doc doc,
            Location location) {
        this(id, module, name, declared, family, type, tagging, doc, location, Optional.empty());
    }

    public Definition with(Type newType, Optional<SecondName> other) {
        return new Definition(id, module, name, declared, family, newType, tagging, doc, location, other);
    }

    /** Returns its own name, and then its second if it has one. */
    public Stream<String> names() {
        return Stream.concat(Stream.of(name), secondName.map(SecondName::name).stream());
    }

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
