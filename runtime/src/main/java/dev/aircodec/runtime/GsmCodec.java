package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.GsmReader;
import dev.aircodec.runtime.internal.GsmWriter;

/** The encoding of 3GPP TS 24.007: CSN.1 and IE tables. Use one for each thread. */
public final class GsmCodec extends Codec<GsmMessage> {
    private final GsmReader in;
    private final GsmWriter out;

    public GsmCodec() {
        this(new GsmReader(), new GsmWriter());
    }

    private GsmCodec(GsmReader in, GsmWriter out) {
        super(in, out);
        this.in = in;
        this.out = out;
    }

    @Override
    void readMessage(AbstractMessage target) {
        in.beginMessage();
        target.readGsm(in, "");
    }

    @Override
    void writeMessage(AbstractMessage message) {
        out.beginMessage();
        message.writeGsm(out, "");
    }
}
