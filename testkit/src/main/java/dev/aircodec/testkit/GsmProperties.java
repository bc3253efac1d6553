package dev.aircodec.testkit;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import java.util.function.Supplier;

/**
 * The base of the generated tests of {@link GsmCodec}.
 *
 * @param <M> the type's class
 */
public abstract class GsmProperties<M extends GsmMessage> extends CodecProperties<M> {
    protected GsmProperties(Supplier<M> factory) {
        super(factory, new GsmCodec());
    }
}
