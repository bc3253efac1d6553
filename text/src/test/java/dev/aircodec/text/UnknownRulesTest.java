package dev.aircodec.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.testsupport.Generated;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a spec does not know is only sent by the rules that it came by, also after a copy or by way of text. */
class UnknownRulesTest {
    private static final Catalog TYPES = Generated.catalog(Catalog.class, Map.of("m.asn", """
    M DEFINITIONS AUTOMATIC TAGS ::= BEGIN
    Record ::= SEQUENCE { ... }
    Choice ::= CHOICE { a NULL, ... }
    Item ::= ENUMERATED { a, ... }
    Last ::= SEQUENCE { a INTEGER (0..255), later SEQUENCE {} }
    END
    """));

    @ParameterizedTest
    @CsvSource({"Record, 8080e000", "Choice, 8001c0", "Item, 83"})
    void isRefusedUnderOtherRules(String type, String hex) {
        Message decoded = decode(type, hex);
        Message copy = TYPES.newMessage(type);
        Reflection.copy(decoded, copy);

        for (Message message : List.of(decoded, copy, Json.read(Json.write(decoded), TYPES.newMessage(type)))) {
            assertThat(new UperCodec().encode((UperMessage) message))
                    .asHexString()
                    .isEqualToIgnoringCase(hex);
            assertThatThrownBy(() -> new BerCodec().encode((BerMessage) message))
                    .isInstanceOf(EncodeException.class)
                    .hasMessageContaining("came in uper");
        }
    }

    @ParameterizedTest
    @CsvSource({"Record, 8080e000", "Choice, 8001c0"})
    void theVariantsOfPerDifferInOctets(String type, String hex) {
        Message message = ValueNotation.read(ValueNotation.write(decode(type, hex)), TYPES.newMessage(type));

        assertThatThrownBy(() -> new AperCodec().encode((AperMessage) message)).hasMessageContaining("came in uper");
    }

    @Test
    void theyNumberItemsAlike() {
        assertThat(new AperCodec().encode((AperMessage) decode("Item", "83")))
                .asHexString()
                .isEqualTo("83");
    }

    @Test
    void aTailIsNotDroppedInBer() {
        assertThatThrownBy(() -> new BerCodec().encode((BerMessage) decode("Last", "01c0")))
                .hasMessageContaining("came in uper");
    }

    @Test
    void textThatNamesNoRulesIsSentByAny() {
        Message reused = Json.read("{\"$unknown\":{\"index\":1,\"encoding\":\"c0\"}}", decode("Choice", "8001c0"));

        assertThat(new AperCodec().encode((AperMessage) reused)).asHexString().isEqualTo("8001C0");
    }

    private static Message decode(String type, String hex) {
        Message message = TYPES.newMessage(type);
        new UperCodec().decode(HexFormat.of().parseHex(hex), (UperMessage) message);
        return message;
    }
}
