package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Fault;
import java.util.OptionalInt;

/** The message breaks a constraint, lacks a mandatory member, or does not fit the room it was given. */
public final class EncodeException extends CodecException {
    private static final long serialVersionUID = 1;

    private final int requiredSize;

    EncodeException(Message message, Fault fault) {
        super(message.descriptor().name(), reasonOf(message, fault), fault.path(), fault.bitOffset());
        this.requiredSize = fault.requiredSize();
    }

    /** Returns the size that other fields give this one, if that is what it failed: items, octets, or else bits. */
    public OptionalInt getRequiredSize() {
        return requiredSize < 0 ? OptionalInt.empty() : OptionalInt.of(requiredSize);
    }

    private static String reasonOf(Message message, Fault fault) {
        String reason = fault.reason();
        return reason.equals(UnsetMembers.REASON)
                ? reason + UnsetMembers.beside(fault.path(), (AbstractMessage) message)
                : reason;
    }
}
