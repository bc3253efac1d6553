package dev.aircodec.runtime;

/** A reusable node of a message tree: a message, or a string of some kind. */
public abstract class Part {
    protected Part() {}

    /** Makes this value empty, and keeps its storage. */
    public abstract void clear();
}
