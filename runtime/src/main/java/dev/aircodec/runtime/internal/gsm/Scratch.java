package dev.aircodec.runtime.internal.gsm;

import static java.util.Objects.requireNonNull;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.UperCodec;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The working storage of the {@link ValueRule}s. They are shared between threads, so each stream has its own. */
final class Scratch {
    final Text text = new Text();
    final OctetString octets = new OctetString();
    final FrequencyList frequencies = new FrequencyList();
    final int[] groups = new int[8];

    /** Holds any IE with what encoding it afresh may add. */
    byte[] encoding = {};

    private final GsmReader reader = new GsmReader();
    private final Map<Descriptor, Message> messages = new HashMap<>();
    private final LastError lastError = new LastError();
    private @Nullable BerCodec ber;
    private @Nullable UperCodec uper;

    /** Says why a codec failed, but only when it is asked. */
    private static final class LastError {
        private @Nullable Codec<?> codec;

        @Override
        public String toString() {
            return String.valueOf(requireNonNull(codec).lastError().getMessage());
        }
    }

    BerCodec ber() {
        if (ber == null) {
            ber = new BerCodec();
            encoding = new byte[1 << 17];
        }
        return ber;
    }

    UperCodec uper() {
        if (uper == null) {
            uper = new UperCodec();
            encoding = new byte[1 << 17];
        }
        return uper;
    }

    Object reasonOf(Codec<?> codec) {
        lastError.codec = codec;
        return lastError;
    }

    @SuppressWarnings("unchecked") // a descriptor makes messages of its own type
    <M extends Message> M another(M message) {
        return (M) messages.computeIfAbsent(message.descriptor(), Descriptor::newMessage);
    }

    /** Returns a reader of bits that were kept. */
    GsmReader reading(BitString coding) {
        reader.load(coding);
        reader.beginMessage();
        return reader;
    }
}
