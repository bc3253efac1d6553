package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import dev.aircodec.runtime.internal.gsm.GsmWriter;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * The encoding of 3GPP TS 24.007: CSN.1 and IE tables. Use one for each thread.
 *
 * <p>A message takes all the input that it is given, since its end often has a meaning.
 */
public final class GsmCodec extends Codec<GsmMessage> {
    private final GsmReader in;
    private final GsmWriter out;
    private int frameBits = -1;

    public GsmCodec() {
        this(new GsmReader(), new GsmWriter());
    }

    private GsmCodec(GsmReader in, GsmWriter out) {
        super(in, out);
        this.in = in;
        this.out = out;
    }

    /**
     * Encodes into exactly so many octets, with the padding that the definition asks for.
     *
     * @throws EncodeException if the message is not valid, or needs more
     */
    public void encodeFrame(GsmMessage message, byte[] target, int offset, int octets) {
        Objects.checkFromIndexSize(offset, octets, target.length);
        frameBits = Math.multiplyExact(8, octets);
        try {
            encode(message, target, offset, octets);
        } finally {
            frameBits = -1;
        }
    }

    /** Encodes into exactly so many octets at an index. The position stays. */
    public void encodeFrame(GsmMessage message, ByteBuffer target, int index, int octets) {
        Objects.checkFromIndexSize(index, octets, target.limit());
        frameBits = Math.multiplyExact(8, octets);
        try {
            encode(message, target, index, octets);
        } finally {
            frameBits = -1;
        }
    }

    @Override
    void readMessage(AbstractMessage target) {
        in.beginMessage();
        try {
            target.readGsm(in, "");
        } catch (Fault fault) {
            in.resumeAfterErrorBranch(fault);
        }
        in.endMessage((GsmMessage) target);
    }

    @Override
    void writeMessage(AbstractMessage message) {
        out.beginMessage();
        try {
            message.writeGsm(out, "");
        } catch (Fault fault) {
            out.resumeAfterErrorBranch(fault);
        }
        out.endMessage((GsmMessage) message, frameBits);
    }
}
