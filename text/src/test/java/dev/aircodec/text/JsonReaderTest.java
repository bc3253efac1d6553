package dev.aircodec.text;

import static dev.aircodec.text.Faults.assertFault;
import static dev.aircodec.text.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Level  | "max"                                | 15
            Real   | 2                                    | 2.0
            Real   | 25e-1                                | 2.5
            Octets | "ABcd"                               | "abcd"
            Mask   | {"length":10,"value":"1240"}         | "1240"
            Cell   | { "level": 3, "id": 7 }              | {"id":7,"level":3}
            Ie     | {"value":{"level":5},"id":2}         | {"id":2,"value":{"level":5}}
            Ie     | {"id":1,"value":5,"$object":"Level"} | {"id":1,"value":5}
            Box    | {"octets":{"containing":{"id":7}}}   | {"octets":"01c0"}
            Box    | {"bits":{"containing":{"id":7}}}     | {"bits":{"value":"01c0","length":16}}
            """)
    void readsOtherSpellingsOfAValue(String type, String json, String usual) {
        assertThat(Json.write(json(type, json))).isEqualTo(usual);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Flag    | @1                                          | expected true or false, found 1
            Flag    | true @false                                 | expected the end of the text, found false
            Nothing | @0                                          | expected null, found 0
            Level   | @1.5                                        | expected a whole number, found 1.5
            Level   | @"min"                                      | expected a whole number, found "min"
            Level   | @9223372036854775808                        | the value 9223372036854775808 is outside 0..15
            Wide    | @9223372036854775808                        | the value 9223372036854775808 has more than 64 bits
            Real    | @"inf"                                      | expected a number, found "inf"
            Colour  | @"pink"                                     | expected one of red, green, blue, found "pink"
            Colour  | {@}                                         | an empty object is no item
            Colour  | {"index":@3}                                | index: expected "$unknown" as the key
            Colour  | {"$unknown":{@}}                            | $unknown: the unknown value lacks its "index"
            Action  | @{}                                         | expected a string, found {
            Octets  | @"123"                                      | expected pairs of hex digits, found "123"
            Octets  | @"xy"                                       | expected pairs of hex digits, found "xy"
            Mask    | @"12"                                       | 10 bits take 4 hex digits, not 2
            Mask    | @"1220"                                     | the bits past the first 10 must be 0
            Mask    | {"value":"12","length":8@}                  | the size 8 is outside 10
            Bits    | @"12"                                       | expected {"value": hex, "length": bits}, found "12"
            Bits    | {"value":"12"@}                             | the bit string lacks its "length"
            Bits    | {"length":@-1}                              | length: expected a number from 0 to 2^30 - 1, found -1
            Bits    | {"length":@1073741824}                      | length: expected a number from 0 to 2^30 - 1, found 1073741824
            Bits    | {"size":@1}                                 | size: a bit string has only "value" and "length"
            Bits    | {"containing":@1}                           | containing: this string has no CONTAINING constraint
            Box     | {"octets":{"value":@1}}                     | octets.value: expected "containing" as the key
            Cell    | @[]                                         | expected an object, found [
            Cell    | {"ID":@1}                                   | ID: Cell has no member "ID"; it has id, level, barred
            Empty   | {"a":@1}                                    | a: Empty has no member "a"; it has none
            Spared  | {"a":@1}                                    | a: Spared has no member "a"; it has Code
            Cells   | @{}                                         | expected an array, found {
            Report  | {"others":[{"id":1},{"id":@true}]}          | others[1].id: expected a whole number, found true
            Report  | {"$additions":{"first":@"00"}}              | $additions.first: expected "count", "rules" or an addition's index as the key
            Target  | {"level":1,"cell":@{}}                      | cell: a choice holds only one alternative
            Ie      | {"value":@true,"id":1}                      | value: expected a whole number, found true
            Ie      | {"id":9,"value":@5}                         | value: expected a string, found 5
            Power   | {"$ies":[@{}]}                              | $ies[0]: Power has no IEs
            READING | {"$ies":[{"problem":"odd"@}]}               | $ies[0]: the "problem" must be unknown, repeated, out of order or malformed
            READING | {"$ies":[{"problem":"repeated","ie":"X"@}]} | $ies[0]: the message has no IE "X"
            READING | {"$ies":[{"iei":@1}]}                       | $ies[0].iei: expected "problem", "ie", "after" or "octets" as the key
            """)
    void anErrorHasItsPlaceAndPath(String type, String marked, String error) {
        assertFault(marked, text -> json(type, text), error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Level  | 16                           | ``                | outside 0..15
            Cell   | {"id":256}                   | id                | outside 0..255
            Cell   | {"id":1,"id":2}              | ``                | this is not JSON: Duplicate field
            Cell   | {"id":1                      | ``                | this is not JSON
            Cell   | ``                           | ``                | expected an object, found the end of the text
            Target | {"$unknown":{"slot":1}}      | $unknown.slot     | as the key
            Box    | {"octets":{"containing":{}}} | octets.containing | id
            """)
    void refuses(String type, String text, String path, String reason) {
        assertThatThrownBy(() -> json(type, text)).isInstanceOfSatisfying(TextException.class, error -> {
            assertThat(error.getPath()).isEqualTo(path);
            assertThat(error.getReason()).contains(reason).doesNotContain("start marker");
        });
    }

    @Test
    void countsLines() {
        assertThatThrownBy(() -> json("Cell", "{\n  \"id\": null\n}")).hasMessageStartingWith("line 2, column 9: id:");
    }

    @Test
    void cutsALongValueInAnError() {
        assertThatThrownBy(() -> json("Flag", Json.quote("x".repeat(41))))
                .hasMessageEndingWith("found \"" + "x".repeat(40) + "...\"");
    }

    @Test
    void overwritesItsTarget() {
        Message cell = json("Cell", "{\"id\":1,\"level\":2}");

        assertThat(Json.write(Json.read("{\"id\":3}", cell))).isEqualTo("{\"id\":3}");
    }
}
