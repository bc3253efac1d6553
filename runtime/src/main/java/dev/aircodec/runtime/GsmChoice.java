package dev.aircodec.runtime;

import org.jspecify.annotations.Nullable;

/** A CSN.1 choice, or the messages that a header chooses between. */
public abstract class GsmChoice extends ChoiceMessage implements GsmMessage {
    private @Nullable Frame frame;
    private boolean framed;

    protected GsmChoice() {}

    @Override
    public final void clear() {
        super.clear();
        framed = false;
    }

    @Override
    public final boolean hasFrame() {
        return framed;
    }

    @Override
    public final Frame getFrame() {
        if (frame == null) {
            frame = new Frame();
        }
        if (!framed) {
            frame.clear();
            framed = true;
        }
        return frame;
    }

    @Override
    final @Nullable Part unknownPart() {
        return framed && getFrame().hasContents() ? frame : null;
    }

    @Override
    final void copyUnknown(AbstractMessage source) {
        if (((GsmChoice) source).framed) {
            getFrame().copyFrom(((GsmChoice) source).getFrame());
        }
    }
}
