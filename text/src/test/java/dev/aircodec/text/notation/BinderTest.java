package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cell   | c Cell ::= { level 3, id 7, };           | {"id":7,"level":3}
            Cell   | { id := 7, level omit }                  | {"id":7}
            Cell   | { id (7), level OMIT }                   | {"id":7}
            Cells  | { cell { id 1 }, { id 2 } }              | [{"id":1},{"id":2}]
            Order | { action omit } | {"action":"omit"}
            Target | { level 5 }                              | {"level":5}
            Report | { serving { id 1 }, target : level : 5 } | {"serving":{"id":1},"target":{"level":5}}
            Ie     | { id 1, value 5 }                        | {"id":1,"value":5}
            Ie     | { id 1, value INTEGER : 5 }              | {"id":1,"value":5}
            Ie     | { id 2, value level : 5 }                | {"id":2,"value":{"level":5}}
            Ie     | { id 2, value Target : level : 5 }       | {"id":2,"value":{"level":5}}
            Ie     | { id 9, value '1234'H }                  | {"id":9,"value":"1234"}
            Box    | { octets CONTAINING { id 7 } }           | {"octets":"01c0"}
            Power  | { power-LEVEL 10, "TX/RX mode" 1 }       | {"Power level":10,"TX/RX mode":1}
            """)
    void readsAStructure(String type, String text, String json) {
        assertThat(Json.write(value(type, text))).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cell   | @5                                         | expected '{', found '5'
            Cell   | @OMIT                                      | this is mandatory, and cannot be omitted
            Cell   | { id @OMIT }                               | id: this is mandatory, and cannot be omitted
            Levels | { @OMIT }                                  | [0]: this is mandatory, and cannot be omitted
            Cell   | @{ level 1 }                               | expected the mandatory member 'id' in here
            Cell   | { id 1, @id 2 }                            | this member is given twice
            Cell   | { id 1 @level 2 }                          | expected ',' or '}', found 'level'
            Cell   | { id (1) @2 }                              | expected ',' or '}', found '2'
            Cell   | { @id }                                    | expected the name of a member and its value, found 'id'
            Cell   | { @name 1 }                                | expected one of id, level, barred, found 'name'
            Levels | { 1 @2 }                                   | expected ',' or '}', found '2'
            Levels | { a @1 2 }                                 | expected ',' or '}', found '1'
            Target | @5                                         | expected 'alternative : value', with one of cell, level, found '5'
            Target | @{}                                        | expected one alternative, found '{}'
            Level  | (@5..4)                                    | the range is empty
            Flag   | @'1?'B                                     | this is no string of bits
            Octets | @CONTAINING 1                              | expected a string that ends in 'B or 'H, found 'CONTAINING 1'
            Ie     | { id 9, value @5 }                         | value: expected an 'H string, since the key selects no type, found '5'
            Report | { serving { id 1 }, others { { id @x } } } | others[0].id: expected a whole number, found 'x'
            """)
    void anErrorHasItsPlaceAndPath(String type, String marked, String error) {
        assertFault(marked, text -> value(type, text), error);
    }

    @Test
    void cutsALongValueInAnError() {
        assertFault(
                "@" + "x".repeat(81), text -> value("Cell", text), "expected '{', found '" + "x".repeat(80) + "...'");
    }
}
