package dev.aircodec.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code BIT STRING (CONTAINING T)}.
 *
 * @param <T> the class of the contained type
 */
public final class BitContainer<T extends Message> extends BitString implements Container<T> {
    private final Supplier<T> factory;
    private @Nullable T view;

    public BitContainer(Supplier<T> factory) {
        this.factory = factory;
    }

    @Override
    public T newContents() {
        return factory.get();
    }

    T view() {
        if (view == null) {
            view = newContents();
        }
        return view;
    }
}
