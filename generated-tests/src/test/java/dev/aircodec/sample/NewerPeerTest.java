package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.sample.older.Extended;
import dev.aircodec.sample.older.Open;
import dev.aircodec.sample.older.Shade;
import dev.aircodec.sample.older.SpecCatalog;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An older spec receives what only rules.asn defines. */
class NewerPeerTest {
    private final UperCodec codec = new UperCodec();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Shade    | 1 0000000                             | {"$unknown":{"index":2,"rules":"uper"}}
            Open     | 1 0000001 00000001 00000000           | {"$unknown":{"index":2,"encoding":"00","rules":"uper"}}
            Extended | 1 0 0000010 010 00000001 11101000     | {"a":false,"$additions":{"1":"e8","count":3,"rules":"uper"}}
            Ending   | 1 1 10101011                          | {"a":true,"later":{"$tail":{"value":"ab00","length":14}}}
            """)
    void relaysUnchanged(String type, String bits, String json) {
        UperMessage message = (UperMessage) new SpecCatalog().newMessage(type);
        codec.decode(Binary.octets(bits), message);
        assertThat(codec.encode(message)).isEqualTo(Binary.octets(bits));
        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(codec.encode(Json.read(json, message))).isEqualTo(Binary.octets(bits));
    }

    @Test
    void keepsTheLengthOfANewerBitmap() {
        byte[] sent = Binary.octets("1 1 0000010 100 00000001 11000000");
        Extended message = new Extended();
        codec.decode(sent, message);
        assertThat(message.hasUnknownAdditions()).isFalse();
        assertThat(codec.encode(message)).isEqualTo(sent);
    }

    @Test
    void anUnknownAlternativeCanBeAskedAbout() {
        Open message = new Open();
        codec.decode(Binary.octets("1 0000000 00000001 11000000"), message);
        assertThat(message.getKind()).isEqualTo(Open.Kind.UNRECOGNIZED);
        assertThat(message.chosenIndex()).isEqualTo(1);
        assertThat(message.getUnknownAlternative().toHex()).isEqualTo("c0");
    }

    @Test
    void anUnknownItemCanBeAskedAbout() {
        Shade.Holder message = new Shade.Holder();
        codec.decode(Binary.octets("1 0000011"), message);
        assertThat(message.getValue()).isEqualTo(Shade.UNRECOGNIZED);
        assertThat(message.indexOfValue()).isEqualTo(5);
    }
}
