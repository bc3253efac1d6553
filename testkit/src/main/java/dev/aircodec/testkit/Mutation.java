package dev.aircodec.testkit;

import dev.aircodec.runtime.DecodeException;
import java.util.Locale;

/** An encoding that is valid but for one fault. */
public final class Mutation {
    /** What was broken. Later releases may add kinds. */
    public enum Fault {
        /** A length or count says more than follows, or than is allowed. */
        BAD_LENGTH,
        /** A number or enumeration is outside its constraint. */
        OUT_OF_RANGE,
        /** A mandatory IE, or in BER a mandatory element, is not there. */
        MISSING_MANDATORY,
        /** The last octet is not there. */
        TRUNCATED
    }

    private final Fault fault;
    private final byte[] encoding;
    private final DecodeException error;

    Mutation(Fault fault, byte[] encoding, DecodeException error) {
        this.fault = fault;
        this.encoding = encoding;
        this.error = error;
    }

    public Fault fault() {
        return fault;
    }

    public byte[] encoding() {
        return encoding.clone();
    }

    /** Returns what this project's decoder says of it: the field, the bit, the reason and layer 3's cause. */
    public DecodeException error() {
        return error;
    }

    @Override
    public String toString() {
        return fault.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ": " + error.getMessage();
    }
}
