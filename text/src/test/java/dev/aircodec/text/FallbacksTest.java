package dev.aircodec.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.testsupport.Generated;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is not set is sent as padding, as empty or as its defaults, if it can be. */
class FallbacksTest {
    private static final Catalog TYPES = Generated.catalog(Catalog.class, Map.of("m.csn", """
    < Rest > ::= < Kind : < Plain : LL < More : L/H > > | < Full : H < Value : bit (4) > > >
        < Last : L | < Late : H < Extra : bit (2) > > > < spare padding > // ;
    """, "m.ie", """
    message NOTICE
    | | Mode   | Mode   | M | V  | 1
    | | Bitmap | octets | M | LV | 1-9
    | | Rest   | Rest   | M | V  | 2

    ie Mode
    Fast  | flag | default 1
    Level | 7    | default 2

    ie Area
    Cell  | Cell
    Code  | 8
    Other | Cell

    ie Cell
    Row    | 8
    Column | 8

    ie Carriers
    Format | 1 | shared
    spare  | 3
    ARFCNs | arfcns 16 | by Format
    """));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {}                                      | 82002B2B
    { Rest {} }                             | 82002B2B
    { Rest { Last 3 } }                     | 82003F2B
    { Rest { Kind Plain : 1 }, Bitmap 'AA'H } | 8201AA0B2B
    """)
    void areSent(String value, String hex) {
        assertThat(encode("NOTICE", value)).isEqualTo(hex);
    }

    @Test
    void theMessageStaysAsItWas() {
        GsmMessage notice = (GsmMessage) TYPES.newMessage("NOTICE");
        new GsmCodec().encode(notice);

        assertThat(Json.write(notice)).isEqualTo("{}");
    }

    @Test
    void oneErrorNamesAllThatIsMissing() {
        GsmMessage area = Json.read("{\"Cell\":{}}", (GsmMessage) TYPES.newMessage("Area"));

        assertThatThrownBy(() -> new GsmCodec().encode(area))
                .hasMessageContaining("Area.Code")
                .hasMessageContaining("nor is Cell.Row, Cell.Column, Other");
        assertThatThrownBy(() -> encode("Area", "{ Cell { Row 1 } }"))
                .hasMessageContaining("'Column'")
                .hasMessageContaining("also missing: Code, Other");
    }

    /** TS 44.018 10.5.2.13: the format's bits, and in all but the first two the ARFCN that the others count from. */
    @ParameterizedTest
    @CsvSource({
        "bit-map-0, 0000",
        "range-1024, 80",
        "range-512, 8805",
        "range-256, 8A05",
        "range-128, 8C05",
        "variable-bit-map, 8E0540"
    })
    void aFrequencyListsFormatCanBeChosen(String format, String start) {
        String hex = encode("Carriers", "{ Format " + format + ", ARFCNs { 10, 11 } }");
        GsmMessage received = (GsmMessage) TYPES.newMessage("Carriers");
        new GsmCodec().decode(HexFormat.of().parseHex(hex), received);

        assertThat(hex).startsWith(start);
        assertThat(Json.write(received)).startsWith("{\"ARFCNs\":[10,11]");
    }

    @Test
    void aFormatThatCannotHoldTheListIsRefused() {
        assertThatThrownBy(() -> encode("Carriers", "{ Format range-128, ARFCNs { 10, 500 } }"))
                .hasMessageContaining("cannot hold these 2");
    }

    private static String encode(String type, String value) {
        return HexFormat.of().withUpperCase().formatHex(new GsmCodec().encode(ValueNotation.read(value, (GsmMessage)
                        TYPES.newMessage(type))));
    }
}
