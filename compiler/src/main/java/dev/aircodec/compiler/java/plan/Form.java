package dev.aircodec.compiler.java.plan;

import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Type;
import java.util.Map;

/** How a value is held. All but {@link #MESSAGE} are kinds of the runtime's descriptors too. */
public enum Form {
    BOOLEAN,
    NULL,
    INTEGER,
    REAL,
    ENUMERATED,
    BIT_FIELD,
    LARGE_INTEGER,
    BITS,
    OCTETS,
    TEXT,
    OID,
    RELATIVE_OID,
    MESSAGE;

    private static final IntSet LONGS = IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE);

    /** Takes a type that is not a reference. */
    public static Form of(Type type) {
        if (type instanceof Type.IntegerType integer) {
            return LONGS.containsAll(integer.values().root()) ? INTEGER : LARGE_INTEGER;
        }
        if (type instanceof Type.BitsType bits) {
            boolean word = bits.size()
                    .fixed()
                    .filter(IntSet.range(1, Long.SIZE)::contains)
                    .isPresent();
            return word && bits.names().isEmpty() && bits.contained().isEmpty() ? BIT_FIELD : BITS;
        }
        if (type instanceof Type.OidType oid) {
            return oid.relative() ? RELATIVE_OID : OID;
        }
        return Map.of(
                        Type.BooleanType.class, BOOLEAN,
                        Type.NullType.class, NULL,
                        Type.RealType.class, REAL,
                        Type.EnumType.class, ENUMERATED,
                        Type.OctetsType.class, OCTETS,
                        Type.TextType.class, TEXT)
                .getOrDefault(type.getClass(), MESSAGE);
    }

    /** Tells whether the value is a primitive, and not a reusable object. */
    public boolean isScalar() {
        return compareTo(BIT_FIELD) <= 0;
    }
}
