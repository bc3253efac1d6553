package dev.aircodec.runtime;

import org.jspecify.annotations.Nullable;

/** A CSN.1 concatenation, an IE or a message table. */
public abstract class GsmRecord extends RecordMessage implements GsmMessage {
    private @Nullable Frame frame;

    protected GsmRecord() {}

    @Override
    public final boolean hasFrame() {
        return (present & UNKNOWN) != 0;
    }

    @Override
    public final Frame getFrame() {
        if (frame == null) {
            frame = new Frame();
        }
        if (!hasFrame()) {
            frame.clear();
            present |= UNKNOWN;
        }
        return frame;
    }

    @Override
    final @Nullable Part unknownPart() {
        return hasFrame() && getFrame().hasContents() ? frame : null;
    }

    @Override
    final void copyUnknown(AbstractMessage source) {
        if (((GsmRecord) source).hasFrame()) {
            getFrame().copyFrom(((GsmRecord) source).getFrame());
        }
    }

    @Override
    final void dropUnknown() {
        frame = null;
    }
}
