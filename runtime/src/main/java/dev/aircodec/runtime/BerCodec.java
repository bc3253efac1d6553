package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.ber.BerReader;
import dev.aircodec.runtime.internal.ber.BerWriter;

/**
 * The basic encoding rules of ITU-T X.690. It decodes every valid form, and integers with needless leading octets. It
 * encodes definite, shortest lengths. Use one for each thread.
 */
public final class BerCodec extends Codec<BerMessage> {
    private final BerReader in;
    private final BerWriter out;

    public BerCodec() {
        this(new BerReader(), new BerWriter());
    }

    private BerCodec(BerReader in, BerWriter out) {
        super(in, out);
        this.in = in;
        this.out = out;
    }

    @Override
    void readMessage(AbstractMessage target) {
        in.beginMessage();
        read(target, target.berTags(), 0);
    }

    @Override
    void writeMessage(AbstractMessage message) {
        out.beginMessage();
        write(message, message.berTags(), 0);
    }

    private void read(AbstractMessage target, int[] tags, int level) {
        if (level == tags.length) {
            target.readBer(in, "");
        } else {
            in.expect(tags[level], "");
            long outer = in.enter("");
            read(target, tags, level + 1);
            in.leave(outer, "");
        }
    }

    private void write(AbstractMessage message, int[] tags, int level) {
        if (level == tags.length) {
            message.writeBer(out, "");
        } else {
            int start = out.begin(tags[level]);
            write(message, tags, level + 1);
            out.end(start);
        }
    }
}
