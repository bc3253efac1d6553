package dev.aircodec.testkit;

import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import java.util.function.Supplier;

/**
 * The base of the generated tests of {@link UperCodec}.
 *
 * @param <M> the type's class
 */
public abstract class UperProperties<M extends UperMessage> extends CodecProperties<M> {
    protected UperProperties(Supplier<M> factory) {
        super(factory, new UperCodec());
    }
}
