package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.per.UperReader;
import dev.aircodec.runtime.internal.per.UperWriter;

/** The unaligned packed encoding rules of ITU-T X.691. Use one for each thread. */
public final class UperCodec extends Codec<UperMessage> {
    private final UperReader in;
    private final UperWriter out;

    public UperCodec() {
        this(new UperReader(), new UperWriter());
    }

    private UperCodec(UperReader in, UperWriter out) {
        super(in, out);
        this.in = in;
        this.out = out;
    }

    @Override
    void readMessage(AbstractMessage target) {
        in.beginMessage();
        target.readUper(in, "");
        in.endMessage();
    }

    @Override
    void writeMessage(AbstractMessage message) {
        out.beginMessage();
        message.writeUper(out, "");
        out.endMessage();
    }
}
