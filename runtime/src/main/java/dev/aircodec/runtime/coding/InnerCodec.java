package dev.aircodec.runtime.coding;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.Storage;
import java.util.Arrays;

/**
 * A codec for an ASN.1 value that takes the rest of an IE, with its buffers.
 *
 * @param <M> what marks the messages of that codec
 */
final class InnerCodec<M extends Message> {
    /** The identifier and length that are put before the contents of a SEQUENCE whose own are not sent. */
    private static final int HEADER = 4;

    private static final int MAX_OCTETS = 0xffff;

    private final Codec<M> codec;
    private final boolean contentsOnly;
    private final OctetString octets = new OctetString();

    /** Holds any IE with what encoding it afresh may add. */
    private final byte[] encoding = new byte[1 << 17];

    /** Says why the codec failed, but only when it is asked. */
    private final Object lastError = new Object() {
        @Override
        public String toString() {
            return String.valueOf(codec.lastError().getMessage());
        }
    };

    InnerCodec(Codec<M> codec, boolean contentsOnly) {
        this.codec = codec;
        this.contentsOnly = contentsOnly;
    }

    void decode(CodingInput in, M target) {
        int skipped = contentsOnly ? HEADER : 0;
        int start = in.position() - 8 * skipped;
        int length = Math.min(in.remaining() >>> 3, MAX_OCTETS);
        octets.clear();
        if (contentsOnly) {
            octets.append((byte) 0x30)
                    .append((byte) 0x82)
                    .append((byte) (length >>> 8))
                    .append((byte) length);
        }
        in.read(length, octets);
        FieldOffsets outer = in.offsets();
        FieldOffsets inner = outer == null ? null : new FieldOffsets();
        codec.recordOffsets(inner);
        codec.setLimits(in.limits());
        byte[] received = Storage.array(octets);
        if (!codec.tryDecode(received, 0, octets.length(), target)) {
            throw in.fail(lastError);
        }
        if (outer != null && inner != null) {
            outer.addAll(inner, start);
        }
        int end = codec.encode(target, encoding, 0);
        if (!Arrays.equals(encoding, contentsStart(), end, received, skipped, octets.length())) {
            in.markUnusual();
        }
    }

    void encode(CodingOutput out, M value) {
        int end = codec.encode(value, encoding, 0);
        out.write(octets.set(encoding, contentsStart(), end - contentsStart()));
    }

    private int contentsStart() {
        return !contentsOnly ? 0 : encoding[1] >= 0 ? 2 : 2 + (encoding[1] & 0x7f);
    }
}
