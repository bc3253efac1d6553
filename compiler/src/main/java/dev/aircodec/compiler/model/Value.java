package dev.aircodec.compiler.model;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;

/** A value of some {@link Type}. */
public sealed interface Value {
    /** An integer; a boolean as 0 or 1; NULL as 0; an enumeration's item as its index. */
    record Whole(BigInteger value) implements Value {
        public static Whole of(long value) {
            return new Whole(BigInteger.valueOf(value));
        }
    }

    /** A floating-point number. */
    record Real(double value) implements Value {}

    /** A string of bits or octets, as the digits 0 and 1. */
    record Bits(String digits) implements Value {}

    /** Text. */
    record Characters(String value) implements Value {}

    /** An object identifier. */
    record Arcs(List<BigInteger> arcs) implements Value {}

    /** The value of an open type, whose encoding the compiler does not work out. */
    record Open() implements Value {}

    /** Tells whether the value of an open type is this, or anywhere inside it. */
    default boolean holdsOpen() {
        return this instanceof Open
                || (this instanceof Components inside
                        && inside.values().values().stream().anyMatch(Value::holdsOpen));
    }

    /** A record's members, a choice's one alternative or a list's items, each by its index. */
    record Components(SortedMap<Integer, Value> values) implements Value {}
}
