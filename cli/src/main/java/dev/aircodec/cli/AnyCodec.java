package dev.aircodec.cli;

import dev.aircodec.compiler.Rules;
import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.UperCodec;
import org.jspecify.annotations.Nullable;

/** Picks the codec for a message whose class is only known at run time. */
final class AnyCodec {
    private final Codec<?> asn1;
private final GsmCodec gsm = new GsmCodec();

AnyCodec(Rules rules) {
    this.asn1 = switch (rules) {
        case UPER -> new UperCodec();
        case APER -> new AperCodec();
        case BER -> new BerCodec();
    };
}

    void decode(byte[] encoding, Message target, @Nullable FieldOffsets offsets) {
        Codec<Message> codec = codecFor(target);
        codec.recordOffsets(offsets);
        codec.decode(encoding, target);
    }

    byte[] encode(Message message) {
        return codecFor(message).encode(message);
    }

    @SuppressWarnings("unchecked") // the codec is only given the message that it was picked for
    private Codec<Message> codecFor(Message message) {
        Codec<?> codec = message instanceof GsmMessage ? gsm : asn1;
        return (Codec<Message>) codec;
    }
}
