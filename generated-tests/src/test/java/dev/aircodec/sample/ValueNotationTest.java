package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueNotationTest {
    private static Message message(String type) {
        Catalog api = new dev.aircodec.sample.api.SpecCatalog();
        return (api.find(type).isEmpty() ? new dev.aircodec.sample.rules.SpecCatalog() : api).newMessage(type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Record     # { a TRUE, b OMIT, c 5 }                        # {"a":true,"c":5}
            Record     # v Record ::= { a -- on -- FALSE /* b 1, */ }   # {"a":false}
            Record     # {\u3000a\u00a0TRUE, b 2, }                     # {"a":true,"b":2}
            Expression # sum : { leaf : TRUE, leaf:FALSE }              # {"sum":[{"leaf":true},{"leaf":false}]}
            Level      # -90                                            # -90
            Huge       # 36893488147419103231                           # 36893488147419103231
            Nibble     # 'A'H                                           # "a0"
            Pair       # '0000 0001 0000 0010'B                         # "0102"
            Octets     # \u2018CA FE\u2019H                             # "cafe"
            Options    # { third }                                      # {"value":"20","length":3}
            Oid        # { iso member-body(2) 840 }                     # "1.2.840"
            Real       # { mantissa 3, base 2, exponent -1 }            # 1.5
            Ascii      # { "a""b", {0, 0, 0, 27} }                      # "a\\"b\\u001B"
            Wrapper    # { inner CONTAINING { a TRUE } }                # {"inner":"20"}
            """)
    void readsWhatTestSpecificationsPrint(String type, String text, String json) {
        assertThat(Json.write(ValueNotation.read(text, message(type)))).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Record # { a TRUE b 1 }       # line 1, column 10: expected ',' or '}', found 'b'
            Record # { a 1 }              # line 1, column 5: a: expected TRUE or FALSE, found '1'
            Record # { a TRUE, d 1 }      # line 1, column 11: expected one of a, b, c, found 'd'
            Record # { b 1 }              # line 1, column 1: expected the mandatory member 'a' in here
            Record # { a OMIT }           # line 1, column 5: a: this is mandatory, and cannot be omitted
            Record # { a TRUE, b 4 }      # line 1, column 13: b: the value 4 is outside 0..3
            Record # { a ? }              # line 1, column 5: a: a message to send needs one value here, and not a wildcard
            Record # { a TRUE             # line 1, column 9: expected ',' or '}', found the end of the text
            Nibble # '101'B               # line 1, column 1: expected 4 bits, found 3
            Colour # pink                 # line 1, column 1: expected one of red, green, blue, found 'pink'
            """)
    void anErrorSaysWhereAndWhatWasExpected(String type, String text, String error) {
        assertThatThrownBy(() -> ValueNotation.read(text, message(type)))
                .isInstanceOf(TextException.class)
                .hasMessage(error);
    }

    @Test
    void writesAMemberALineAndNoControlCode() {
        Message report = Json.read(
                "{\"cell-Id\":1,\"cause\":\"periodic\",\"target\":{\"name\":\"a\\u001b[\"},\"neighbours\":[{\"cell-Id\":2}]}",
                message("Cell-Report"));

        assertThat(ValueNotation.write(report)).isEqualTo("""
                {
                    cell-Id 1,
                    cause periodic,
                    target name : { "a", {0, 0, 0, 27}, "[" },
                    neighbours {
                        {
                            cell-Id 2
                        }
                    }
                }""");
    }

    @Test
    void keepsWhatTheSpecDoesNotKnow() {
        byte[] octets = HexFormat.of().parseHex("83015502aabb1e04e2881234");
        GsmMessage received = new dev.aircodec.gsm.L3Downlink();
        new GsmCodec().decode(octets, received);

        assertThat(new GsmCodec().encode(ValueNotation.read(ValueNotation.write(received), received)))
                .isEqualTo(octets);
    }
}
