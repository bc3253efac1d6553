package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.sample.basic.Nest;
import dev.aircodec.sample.basic.Octets;
import dev.aircodec.sample.basic.SpecCatalog;
import dev.aircodec.text.Json;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each form of BER, with octets that were worked out from X.690. */
class BerRulesTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final BerCodec codec = new BerCodec();

    private static BerMessage message(String type) {
        return (BerMessage) new SpecCatalog().newMessage(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Amount     | 128                          | 02 02 00 80                   | 02 04 00 00 00 80
            Amount     | -129                         | 02 02 ff 7f                   | 02 82 00 02 ff 7f
            Pair       | {"first":true}               | 30 03 80 01 ff                | 30 80 80 01 01 00 00
            Pair       | {"first":false,"second":"07"} | 30 08 80 01 00 a1 03 04 01 07 | 30 0a 80 01 00 a1 80 04 01 07 00 00
            Either     | {"one":1,"two":null}         | 31 05 81 01 01 82 00          | 31 05 82 00 81 01 01
            High       | 1                            | 5f 81 48 01 01                | 5f 81 48 81 01 01
            Octets     | "0102"                       | 04 02 01 02                   | 24 80 04 01 01 24 03 04 01 02 00 00
            Bits       | {"value":"ffa0","length":11} | 03 03 05 ff a0                | 23 08 03 02 00 ff 03 02 05 bf
            Identifier | "2.999.3"                    | 06 03 88 37 03                | 06 81 03 88 37 03
            """)
    void encodesOneFormAndDecodesAll(String type, String json, String shortest, String other) {
        BerMessage message = message(type);

        assertThat(HEX.formatHex(codec.encode(Json.read(json, message)))).isEqualTo(shortest);
        for (String hex : List.of(shortest, other)) {
            codec.decode(HEX.parseHex(hex), message);
            assertThat(Json.write(message)).isEqualTo(json);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Amount | 02 03 01 00 00          | the value 65536 is outside -40000..40000
            Amount | 04 01 00                | the tag [UNIVERSAL 4] does not belong here
            Pair   | 30 00                   | Pair.first at bit 16: a mandatory value is missing
            Pair   | 30 80 80 01 01          | the input ends too soon
            Octets | 04 84 7f ff ff ff 00    | the input ends too soon
            """)
    void refuses(String type, String hex, String error) {
        assertThatThrownBy(() -> codec.decode(HEX.parseHex(hex), message(type)))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining(error);
    }

    @Test
    void aLongValueGetsALongLength() {
        assertThat(codec.encode(Json.read('"' + "00".repeat(300) + '"', new Octets())))
                .startsWith(HEX.parseHex("04 82 01 2c 00"))
                .hasSize(304);
    }

    @Test
    void anUnknownMemberIsEncodedAgain() {
        BerMessage pair = message("Pair");
        byte[] octets = HEX.parseHex("30 08 80 01 ff a9 03 02 01 07");
        codec.decode(octets, pair);

        assertThat(codec.encode(pair)).isEqualTo(octets);
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> codec.decode(HexFormat.of().parseHex("3080".repeat(5000)), new Nest()))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining("nested more than");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30 08 02 01 37 30 03 80 01 ff | {"code":55,"argument":{"first":true}}
            30 06 02 01 37 04 01 07       | {"code":55,"argument":"07","$object":"askOld"}
            30 08 02 01 37 a3 03 80 01 ff | {"code":55,"argument":{"first":true},"$object":"askOther"}
            """)
    void theTagTellsTheTypesOfOneKeyApart(String hex, String json) {
        BerMessage message = message("Invoke");
        codec.decode(HEX.parseHex(hex), message);

        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(HEX.formatHex(codec.encode(Json.read(json, message("Invoke")))))
                .isEqualTo(hex);
    }

    @Test
    void aValueThatNamesNoObjectTakesTheFirstTypeThatItFits() {
        assertThat(HEX.formatHex(codec.encode(Json.read("{\"argument\":\"07\",\"code\":55}", message("Invoke")))))
                .isEqualTo("30 06 02 01 37 04 01 07");
    }

    @ParameterizedTest
    @CsvSource({
        "Stamp, 8201021200Z, true", "Stamp, 820102120059-0500, true", "Stamp, 8201021200, false",
                "Stamp, 8213021200Z, false",
        "Stamp, 82010212Z, false", "Stamp, abc, false", "Moment, 1985110621, true", "Moment, 19851106210627.3+01, true",
        "Moment, 19851106210627.Z, false", "Moment, 1985110624, false", "Moment, 198511062106+1, false"
    })
    void aTimeHasItsForm(String type, String text, boolean valid) {
        byte[] octets = ((type.equals("Stamp") ? "\027" : "\030") + (char) text.length() + text)
                .getBytes(StandardCharsets.US_ASCII);
        BerMessage time = Json.read('"' + text + '"', message(type));

        assertThat(codec.tryDecode(octets, message(type))).isEqualTo(valid);
        if (valid) {
            assertThat(codec.encode(time)).isEqualTo(octets);
        } else {
            assertThatThrownBy(() -> codec.encode(time)).hasMessageContaining("is not a time of the form");
        }
    }
}
