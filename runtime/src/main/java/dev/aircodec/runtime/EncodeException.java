package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.Fault;

/** The message breaks a constraint, lacks a mandatory member, or does not fit the room it was given. */
public final class EncodeException extends CodecException {
    private static final long serialVersionUID = 1;

    EncodeException(String type, Fault fault) {
        super(type, fault.reason(), fault.path(), fault.bitOffset());
    }
}
