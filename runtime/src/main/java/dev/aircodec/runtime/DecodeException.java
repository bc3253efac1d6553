package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Fault;
import java.util.OptionalInt;

/** The input is not an encoding of the type. */
public final class DecodeException extends CodecException {
    private static final long serialVersionUID = 1;

    private final int protocolCause;

    DecodeException(String type, Fault fault) {
        super(type, fault.reason(), fault.path(), fault.bitOffset());
        this.protocolCause = fault.protocolCause();
    }

    /**
     * Returns the cause with which layer 3 answers such a message (TS 24.008 clause 8): 96 for invalid mandatory
     * information, 97 for an unknown message type. A message too short to have a type gets no answer.
     */
    public OptionalInt getProtocolCause() {
        return protocolCause < 0 ? OptionalInt.empty() : OptionalInt.of(protocolCause);
    }
}
