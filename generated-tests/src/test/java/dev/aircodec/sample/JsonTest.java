package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.sample.api.CellReport;
import dev.aircodec.sample.rules.Ascii;
import dev.aircodec.sample.rules.SpecCatalog;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Record   | {"a":1}                   | line 1, column 6: a: expected true or false, found 1
            Record   | {"z":1}                   | Record has no member "z"; it has a, b, c
            Record   | {"a":true,"a":true}       | Duplicate field 'a'
            Record   | {"a":true                 | this is not JSON
            Record   | {} {}                     | expected the end of the text
            List     | [1,4]                     | [1]: the value 4 is outside 0..3
            Level    | 1.5                       | expected a whole number, found 1.5
            Level    | 99999999999999999999      | is outside -140..-44
            Pick     | {"a":true,"c":null}       | a choice holds only one alternative
            Colour   | "pink"                    | expected one of red, green, blue, found "pink"
            Nibble   | "a1"                      | the bits past the first 4 must be 0
            Bits     | {"value":"00","length":9} | 9 bits take 4 hex digits, not 2
            Octets   | "abc"                     | expected pairs of hex digits
            Oid      | "7.1"                     | does not start with
            """)
    void saysWhatIsWrongAndWhere(String type, String json, String error) {
        assertThatThrownBy(() -> Json.read(json, new SpecCatalog().newMessage(type)))
                .isInstanceOf(TextException.class)
                .hasMessageContaining(error);
    }

    @Test
    void leavesNothingHalfRead() {
        CellReport report = new CellReport();
        assertThatThrownBy(() -> Json.read("{\"cell-Id\":1,\"level\":0}", report))
                .isInstanceOf(TextException.class);
        assertThat(report.hasCellId()).isFalse();
    }

    @Test
    void escapesControlCodes() {
        assertThat(Json.write(new Ascii().setValue("\033[0m"))).isEqualTo("\"\\u001B[0m\"");
    }
}
