package dev.aircodec.runtime;

/** A message that was generated from CSN.1 or an IE table, for {@link GsmCodec}. */
public interface GsmMessage extends Message {
    /** Tells whether there is anything in {@link #getFrame}. */
    boolean hasFrame();

    /** Returns the length, unknown bits and irregular IEs that the message came with. They may be changed. */
    Frame getFrame();

    /** Tells whether decoding this as a whole message took a CSN.1 error branch, which the frame then names. */
    default boolean tookErrorBranch() {
        return hasFrame() && getFrame().getErrorBranch() != null;
    }
}
