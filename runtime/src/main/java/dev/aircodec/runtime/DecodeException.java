package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.Fault;

/** The input is not an encoding of the type. */
public final class DecodeException extends CodecException {
    private static final long serialVersionUID = 1;

    DecodeException(String type, Fault fault) {
        super(type, fault.reason(), fault.path(), fault.bitOffset());
    }
}
