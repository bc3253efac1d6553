package dev.aircodec.runtime.internal.gsm;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.Storage;
import java.util.Arrays;
import java.util.function.Function;

/**
 * An ASN.1 value that takes the rest of an IE. A codec of its own handles it.
 *
 * @param <M> what marks the messages of that codec
 */
final class EmbeddedRule<M extends Message> extends ValueRule<M> {
    /** What goes before the contents of a SEQUENCE whose own identifier and length are not sent. */
    private static final int HEADER = 4;

    private final Function<Scratch, Codec<M>> codecs;
    private final boolean contentsOnly;

    EmbeddedRule(Function<Scratch, Codec<M>> codecs, boolean contentsOnly) {
        this.codecs = codecs;
        this.contentsOnly = contentsOnly;
    }

    @Override
    public void read(GsmReader in, M target, String name) {
        int start = in.position();
        Scratch scratch = in.scratch();
        Codec<M> codec = codecs.apply(scratch);
        FieldOffsets inner = in.offsets() == null ? null : new FieldOffsets();
        codec.recordOffsets(inner);
        OctetString received = readEncoding(in, scratch.octets);
        if (!codec.tryDecode(Storage.array(received), 0, received.length(), target)) {
            throw in.fail(name, start, "%4$s", 0, scratch.reasonOf(codec));
        }
        if (inner != null) {
            requireNonNull(in.offsets()).addAll(inner, start - (contentsOnly ? 8 * HEADER : 0));
        }
        int skipped = contentsOnly ? HEADER : 0;
        int length = codec.encode(target, scratch.encoding, 0);
        if (!Arrays.equals(
                scratch.encoding,
                contentsStart(scratch.encoding),
                length,
                Storage.array(received),
                skipped,
                received.length())) {
            in.markUnusual();
        }
    }

    @Override
    public void write(GsmWriter out, M value, String name) {
        Codec<M> codec = codecs.apply(out.scratch());
        byte[] encoding = out.scratch().encoding;
        try {
            int length = codec.encode(value, encoding, 0);
            for (int i = contentsStart(encoding); i < length; i++) {
                out.write(encoding[i] & 0xff, 8);
            }
        } catch (EncodeException invalid) {
            throw out.fail(invalid.getPath(), "%4$s", 0, invalid.getReason()).within(name);
        }
    }

    @Override
    boolean means(GsmWriter out, BitString coding, M value) {
        Scratch scratch = out.scratch();
        OctetString received = readEncoding(scratch.reading(coding), scratch.octets);
        M earlier = scratch.another(value);
        return codecs.apply(scratch).tryDecode(Storage.array(received), 0, received.length(), earlier)
                && earlier.equals(value);
    }

    private OctetString readEncoding(GsmReader in, OctetString target) {
        int octets = Math.min(in.remaining() >>> 3, 0xffff);
        target.clear();
        if (contentsOnly) {
            target.append((byte) 0x30)
                    .append((byte) 0x82)
                    .append((byte) (octets >>> 8))
                    .append((byte) octets);
        }
        in.readInto(target, Storage.bits(target), 8 * octets, "");
        return target;
    }

    private int contentsStart(byte[] encoding) {
        return !contentsOnly ? 0 : encoding[1] >= 0 ? 2 : 2 + (encoding[1] & 0x7f);
    }
}
