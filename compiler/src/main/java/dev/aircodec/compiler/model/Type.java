package dev.aircodec.compiler.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a value is. How it lies on the wire follows from the encoding rules, or from a {@link Layout}. */
public sealed interface Type {
    /** The type of a definition, which is how types recur. */
    record Reference(Definition.Id target) implements Type {}

    /** True or false. */
    record BooleanType() implements Type {}

    /** A type with one value. */
    record NullType() implements Type {}

    /** A floating-point number. */
    record RealType() implements Type {}

    /** An OBJECT IDENTIFIER or RELATIVE-OID. */
    record OidType(boolean relative) implements Type {}

    /** An integer, with its named numbers in the spec's order. */
    record IntegerType(Constraint values, Map<String, BigInteger> names) implements Type {}

    /** An enumeration. Its items are the root in the order of their numbers, and then the additions. */
    record EnumType(List<Item> items, int rootCount, boolean extensible) implements Type {}

    /** An item of an enumeration. */
    record Item(String name, BigInteger number, String comment) {}

    /** A string of bits, with its named bits in the spec's order. */
    record BitsType(Constraint size, Map<String, BigInteger> names, Optional<Reference> contained) implements Type {}

    /** A string of octets. */
    record OctetsType(Constraint size, Optional<Reference> contained) implements Type {}

    /**
     * A character string or a time. The root of its alphabet is X.691's effective permitted alphabet.
     *
     * @param name the keyword of its kind, or what the binding of a coding calls it
     * @param examples values to test with, for a text that has more of a form than its constraints say
     */
    record TextType(TextKind kind, Constraint size, Constraint alphabet, String name, List<String> examples)
            implements Type {
        public TextType(TextKind kind, Constraint size, Constraint alphabet) {
            this(kind, size, alphabet, kind.keyword(), List.of());
        }
    }

    /** Named members. Those of a SET's root stand in the canonical order of their tags. */
    record RecordType(List<Member> members, boolean extensible, Layout layout) implements Type {}

    /** Alternatives. Those of the root come first, in the canonical order of their tags. */
    record ChoiceType(List<Member> alternatives, boolean extensible, Layout layout) implements Type {}

    /** Items of one type. */
    record ListType(Member item, Constraint size, Layout layout) implements Type {}

    /** Returns the members, the alternatives or the item. */
    default List<Member> components() {
        if (this instanceof RecordType record) {
            return record.members();
        }
        if (this instanceof ChoiceType choice) {
            return choice.alternatives();
        }
        return this instanceof ListType list ? List.of(list.item()) : List.of();
    }

    /** Returns this record, choice or list with other {@link #components}. */
    default Type withComponents(List<Member> members) {
        if (this instanceof RecordType record) {
            return new RecordType(members, record.extensible(), record.layout());
        }
        if (this instanceof ChoiceType choice) {
            return new ChoiceType(members, choice.extensible(), choice.layout());
        }
        return this instanceof ListType list ? new ListType(members.get(0), list.size(), list.layout()) : this;
    }

    /** Returns the type whose encoding a string holds. */
    default Optional<Reference> contained() {
        return Optional.empty();
    }

    /** Returns how a key selects the alternative, if this is an open type. */
    default Optional<Layout.Keyed> keyed() {
        return this instanceof ChoiceType choice && choice.layout() instanceof Layout.Keyed keyed
                ? Optional.of(keyed)
                : Optional.empty();
    }

    default boolean isConstructed() {
        return this instanceof RecordType || this instanceof ChoiceType || this instanceof ListType;
    }
}
