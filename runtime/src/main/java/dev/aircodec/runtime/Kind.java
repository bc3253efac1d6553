package dev.aircodec.runtime;

/** What a value is, apart from its notation and encoding. Later releases may add kinds. */
public enum Kind {
    /** A scalar: 0 or 1. */
    BOOLEAN(true),
    /** A scalar: always 0. */
    NULL(true),
    /** A scalar. */
    INTEGER(true),
    /** A scalar: the bits of a {@code double}. */
    REAL(true),
    /** A scalar: an index into {@link Descriptor#items}, or past them for an item of a newer peer. */
    ENUMERATED(true),
    /** A scalar: a BIT STRING with a fixed size of at most 64 and no named bits. */
    BIT_FIELD(true),
    /** A {@link LargeInteger}. */
    LARGE_INTEGER(false),
    /** A {@link BitString}. */
    BITS(false),
    /** An {@link OctetString}. */
    OCTETS(false),
    /** A {@link Text}. */
    TEXT(false),
    /** An {@link ObjectIdentifier}. */
    OID(false),
    /** An {@link ObjectIdentifier} that is relative. */
    RELATIVE_OID(false),
    /** A {@link RecordMessage}. */
    RECORD(false),
    /** A {@link ChoiceMessage}. */
    CHOICE(false),
    /** A {@link ListMessage}. */
    LIST(false),
    /** A {@link RecordMessage} whose one member is a scalar or string, which can so be a whole message. */
    HOLDER(false);

    private final boolean scalar;

    Kind(boolean scalar) {
        this.scalar = scalar;
    }

    /** Tells whether {@link Reflection} gives such a value as a {@code long}, and not as a {@link Part}. */
    public boolean isScalar() {
        return scalar;
    }
}
