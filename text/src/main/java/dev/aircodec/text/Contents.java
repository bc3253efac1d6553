package dev.aircodec.text;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;

/** Goes between a CONTAINING string and its value, for tools that know neither's class. */
public final class Contents {
    private Contents() {}

    /** Returns a new codec for a message: UPER's, or else that of the next rules that it was generated for. */
    @SuppressWarnings("unchecked") // the codec suits this message
    public static <M extends Message> Codec<M> codecOf(M message) {
        Codec<?> codec = message instanceof UperMessage
                ? new UperCodec()
                : message instanceof AperMessage
                        ? new AperCodec()
                        : message instanceof BerMessage ? new BerCodec() : new GsmCodec();
        return (Codec<M>) codec;
    }

    /** Returns a string's value as a new message. */
    public static Message decode(Container<?> container) {
        Message contents = container.newContents();
        codecOf(contents)
                .decode(
                        container instanceof OctetString octets
                                ? octets.toByteArray()
                                : ((BitString) container).toByteArray(),
                        contents);
        return contents;
    }

    /** Sets a string to the encoding of a value, and returns its size. */
    public static int encode(Message contents, Container<?> container) {
        byte[] encoding = codecOf(contents).encode(contents);
        return container instanceof OctetString octets
                ? octets.set(encoding).length()
                : ((BitString) container).set(encoding, 8 * encoding.length).length();
    }
}
