package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Growth;

/** A reusable node of a message tree: a message, or a string of some kind. */
public abstract class Part {
    protected Part() {
        Growth.add(Growth.PART);
    }

    /** Makes this value empty, and keeps its storage. */
    public abstract void clear();
}
