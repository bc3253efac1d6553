package dev.aircodec.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code OCTET STRING (CONTAINING T)}.
 *
 * @param <T> the class of the contained type
 */
public final class OctetContainer<T extends Message> extends OctetString implements Container<T> {
    private final Supplier<T> factory;
    private @Nullable T view;

    public OctetContainer(Supplier<T> factory) {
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
