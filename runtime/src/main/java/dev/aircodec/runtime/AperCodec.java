package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.per.AperReader;
import dev.aircodec.runtime.internal.per.AperWriter;

/** The aligned packed encoding rules of ITU-T X.691. Use one for each thread. */
public final class AperCodec extends Codec<AperMessage> {
    private final AperReader in;
    private final AperWriter out;

    public AperCodec() {
        this(new AperReader(), new AperWriter());
    }

    private AperCodec(AperReader in, AperWriter out) {
        super(in, out);
        this.in = in;
        this.out = out;
    }

    @Override
    void readMessage(AbstractMessage target) {
        in.beginMessage();
        target.readAper(in, "");
        in.endMessage();
    }

    @Override
    void writeMessage(AbstractMessage message) {
        out.beginMessage();
        message.writeAper(out, "");
        out.endMessage();
    }
}
