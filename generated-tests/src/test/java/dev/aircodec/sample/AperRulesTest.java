package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.AperCodec;
import dev.aircodec.runtime.AperMessage;
import dev.aircodec.sample.aligned.Criticality;
import dev.aircodec.sample.aligned.Hello;
import dev.aircodec.sample.aligned.SpecCatalog;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What aligned PER does differently, with octets that were worked out from X.691. */
class AperRulesTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final AperCodec codec = new AperCodec();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Small       | {"flag":true,"value":254}                       | ff 00
            OneOctet    | {"flag":true,"value":254}                       | 80 fe
            TwoOctets   | {"flag":true,"value":254}                       | 80 00 fe
            Wide        | {"flag":true,"value":65536}                     | c0 01 00 00
            Unbounded   | {"flag":true,"value":-129}                      | 80 02 ff 7f
            ShortOctets | {"flag":true,"value":"ffff"}                    | ff ff 80
            LongOctets  | {"flag":true,"value":"010203"}                  | 80 01 02 03
            SomeBits    | {"flag":true,"value":{"value":"a0","length":3}} | a0 a0
            NodeName    | "ab"                                            | 00 80 61 62
            NodeName    | "a_"                                            | 00 80 61 5f
            Digits      | "19"                                            | 20 2a
            Grown       | {"flag":true,"later":5}                         | c0 40 01 a0
            """)
    void hasKnownOctets(String type, String json, String hex) {
        AperMessage message = (AperMessage) new SpecCatalog().newMessage(type);

        assertThat(HEX.formatHex(codec.encode(Json.read(json, message)))).isEqualTo(hex);
        codec.decode(HEX.parseHex(hex), message);
        assertThat(Json.write(message)).isEqualTo(json);
    }

    @Test
    void anIeGetsItsIdAndCriticalityFromItsObject() {
        Hello hello = new Hello();
        hello.getMutableProtocolIes().setLoad(50).setNodeName("a");

        assertThat(HEX.formatHex(codec.encode(hello))).isEqualTo("00 00 02 00 07 00 01 64 00 3c 40 03 00 00 61");
        assertThat(hello.getProtocolIes().get(1).getCriticality()).isEqualTo(Criticality.IGNORE);
    }

    @Test
    void unknownAndRepeatedIesAreKeptInTheirOrder() {
        byte[] octets = HEX.parseHex("00 00 03 00 07 00 01 64 01 00 80 02 ca fe 00 07 00 01 02");
        Hello hello = new Hello();
        codec.decode(octets, hello);

        assertThat(hello.getProtocolIes().getLoad()).isEqualTo(50);
        assertThat(hello.getProtocolIes().hasNodeName()).isFalse();
        assertThat(hello.getProtocolIes()
                        .get(1)
                        .getValue()
                        .getUnknownAlternative()
                        .toHex())
                .isEqualTo("cafe");
        assertThat(codec.encode(hello)).isEqualTo(octets);
    }
}
