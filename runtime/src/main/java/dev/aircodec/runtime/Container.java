package dev.aircodec.runtime;

/**
 * A string with a CONTAINING constraint. Its bytes are the value, and pass through a codec untouched. {@link
 * Codec#decode(Container)} gives the typed view of them, and {@link Codec#encode(Message, Container)} sets them.
 *
 * @param <T> the class of the contained type
 */
public sealed interface Container<T extends Message> permits OctetContainer, BitContainer {
    /** Returns a new, empty message of the contained type. */
    T newContents();
}
