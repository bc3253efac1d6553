package dev.aircodec.runtime;

/** An empty SEQUENCE, for tests of streams that need a message but no generated code. */
public final class BareRecord extends EmptyRecord {
    @Override
    protected String describe() {
        return "Bare|record;";
    }

    @Override
    protected AbstractMessage newMessage() {
        return new BareRecord();
    }
}
