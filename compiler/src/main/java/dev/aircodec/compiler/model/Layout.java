package dev.aircodec.compiler.model;

import java.util.List;
import java.util.Optional;

/** How a record, choice or list lies on the wire, for the notations that say so themselves. */
public sealed interface Layout {
    /** The layout of ASN.1 types, which is left to the encoding rules. */
    Layout BY_RULES = new ByRules();

    /** A SET OF, whose order means nothing. */
    record Unordered() implements Layout {}

    /** See {@link #BY_RULES}. */
    record ByRules() implements Layout {}

    /**
     * A SEQUENCE, or if it is unordered, a SET.
     *
     * @param insertionPoint the index of the member before which a later version's additions come
     */
    record Components(boolean unordered, int insertionPoint) implements Layout {}

    /**
     * An open type, whose alternative a key selects.
     *
     * @param level how many types above the one that holds the open type the key's path starts
     * @param objects for each alternative, the key's value and then what else its object gives
     */
    record Keyed(int level, List<List<Setting>> objects) implements Layout {
        /** Returns the first alternative that has the same key as this one, which is the one that the key selects. */
        public int firstWithKeyOf(int alternative) {
            return objects.stream()
                    .map(settings -> settings.get(0).value())
                    .toList()
                    .indexOf(objects.get(alternative).get(0).value());
        }
    }

    /** The value that an information object gives the component at a path of member indexes. */
    record Setting(List<Integer> path, Type type, Value value) {}

    /**
     * A record.
     *
     * @param members the number by which the steps know each member
     * @param message whether it is a layer 3 message, whose failures have a cause to answer with
     */
    record Fields(List<Integer> members, List<Step> steps, boolean message) implements Layout {}

    /** A choice by the first bits. With a recovery, the last alternative of the type is that error branch. */
    record Alternatives(List<Alternative> alternatives, Optional<Recovery> recovery) implements Layout {}

    /**
     * An alternative, whose steps read its prefix too.
     *
     * @param tentative whether a later alternative may start the same, and is tried if this one fails
     */
    record Alternative(Prefixes prefixes, List<Step> steps, boolean tentative) {}

    /**
     * A CSN.1 error branch.
     *
     * @param stops whether it takes the rest of the window, so that nothing after it is read
     */
    record Recovery(String label, Prefixes prefixes, List<Step> steps, boolean stops) {}

    /**
     * A choice of messages by their header, which each reads itself.
     *
     * @param offset the bits before the protocol discriminator
     * @param transactions a bit for each discriminator that has a transaction identifier
     * @param sequenced a bit for each discriminator whose message types have a send sequence number
     * @param typeMask for a protocol without a discriminator, the bits of the first octet that are the type; or 0
     * @param keys for each alternative, its discriminator times 256 plus its type
     */
    record Dispatch(int offset, int transactions, int sequenced, int typeMask, List<Integer> keys) implements Layout {}

    /** A choice of messages by fixed bits anywhere in their headers, which each reads itself. No two have a pattern in common. */
    record Patterns(List<Prefixes> alternatives) implements Layout {}

    /** A list whose size other fields give. */
    record Counted(Expression count, List<Step> item) implements Layout {}

    /**
     * A list that goes on while the next bits say so.
     *
     * @param separator what stands before each item but the first
     * @param tentative whether an item that fails only ends the list
     */
    record Repeated(Prefixes more, List<Step> separator, List<Step> item, boolean tentative) implements Layout {}

    /** A list of different numbers in ascending order, which a conversion reads and writes as a set. */
    record Ascending() implements Layout {}

    /** A list of octets whose top bit is set in the last. The item takes the other seven. */
    record Chained(List<Step> item) implements Layout {}
}
