package dev.aircodec.runtime;

/**
 * A value of a type in a spec: a mutable tree, meant to be reused. It is not safe for use by several threads at once.
 * Only generated classes implement this interface.
 */
public interface Message {
    /** Makes this message empty. It keeps its storage, so filling it again allocates nothing. */
    void clear();

    /** Returns what the spec says about this message's type. */
    Descriptor descriptor();
}
