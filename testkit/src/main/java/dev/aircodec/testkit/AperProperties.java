package dev.aircodec.testkit;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import java.util.function.Supplier;

/**
 * The base of the generated tests of {@link AperCodec}.
 *
 * @param <M> the type's class
 */
public abstract class AperProperties<M extends AperMessage> extends CodecProperties<M> {
    protected AperProperties(Supplier<M> factory) {
        super(factory, new AperCodec());
    }
}
