package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.HexFormat;

/** A codec for the {@link Samples}, in hex with an optional space between octets. */
public record Wire<M extends Message>(Codec<M> codec, Class<M> marker) {
    public static Wire<UperMessage> uper() {
        return new Wire<>(new UperCodec(), UperMessage.class);
    }

    public static Wire<AperMessage> aper() {
        return new Wire<>(new AperCodec(), AperMessage.class);
    }

    public static Wire<BerMessage> ber() {
        return new Wire<>(new BerCodec(), BerMessage.class);
    }

    public static Wire<GsmMessage> gsm() {
        return new Wire<>(new GsmCodec(), GsmMessage.class);
    }

    public M create(String type) {
        return marker.cast(Samples.create(type));
    }

    public M decode(String type, String hex) {
        M message = create(type);
        codec.decode(octets(hex).toByteArray(), message);
        return message;
    }

    /** Decodes, and checks that the message and a copy of it are encoded to the same octets. */
    public M relay(String type, String hex) {
        M message = decode(type, hex);
        M copy = create(type);
        Reflection.copy(message, copy);
        assertThat(copy).isEqualTo(message).hasSameHashCodeAs(message);
        encodes(message, hex);
        encodes(copy, hex);
        return message;
    }

    public void encodes(Message message, String hex) {
        assertThat(HexFormat.of().formatHex(codec.encode(marker.cast(message)))).isEqualTo(hex.replace(" ", ""));
    }

    /** Checks both directions. */
    public void codes(Message message, String hex) {
        encodes(message, hex);
        assertThat(relay(message.descriptor().name(), hex)).isEqualTo(message);
    }

    public DecodeException decodeError(String type, String hex) {
        return catchThrowableOfType(DecodeException.class, () -> decode(type, hex));
    }

    public EncodeException encodeError(Message message) {
        return catchThrowableOfType(EncodeException.class, () -> codec.encode(marker.cast(message)));
    }
}
