package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.math.BigInteger;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Flag    | TRUE                                   | true
            Flag    | false                                  | false
            Nothing | NULL                                   | null
            Level   | max                                    | 15
            Level   | '0101'B                                | 5
            Level   | 'A'H                                   | 10
            Huge    | -18446744073709551616                  | -18446744073709551616
            Huge    | one                                    | 1
            Real    | -2.5e2                                 | -250.0
            Real    | { mantissa 3, base 2, exponent -1 }    | 1.5
            Real    | { mantissa 314, base 10, exponent -2 } | 3.14
            Real    | MINUS-INFINITY                         | "-INF"
            Colour  | blue                                   | "blue"
            Mask    | '0001 0010 01'B                        | "1240"
            Mask    | '124'H                                 | "1240"
            Bits    | '1'H                                   | {"value":"10","length":4}
            Bits    | {}                                     | {"value":"","length":0}
            Days    | { tue, wed }                           | "60"
            Days    | '010'B                                 | "40"
            Octets  | '123'H                                 | "1230"
            Octets  | '01'B                                  | "40"
            Name    | 0123                                   | "0123"
            Name    | {4, 1}                                 | "A"
            Name    | { "a", {0, 0, 0, 66}, "c" }            | "aBc"
            Name    | { "a", "b" }                           | "ab"
            Oid     | { iso member-body(2) 840 }             | "1.2.840"
            Oid     | { joint-iso-itu-t 5 }                  | "2.5"
            """)
    void readsAValue(String type, String text, String json) {
        assertThat(Json.write(value(type, text))).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Flag    | @1                   | expected TRUE or FALSE, found '1'
            Nothing | @0                   | expected NULL, found '0'
            Wide    | @1.5                 | expected a whole number, found '1.5'
            Level   | @min                 | expected a whole number or one of off, max, found 'min'
            Level   | @9223372036854775808 | the value is outside 0..15
            Real    | @{ 1, 3, 1 }         | expected a real number, found '{ 1, 3, 1 }'
            Real    | @{ 1, 2 }            | expected a real number, found '{ 1, 2 }'
            Colour  | @pink                | expected one of red, green, blue, found 'pink'
            Mask    | @'101'B              | expected 10 bits, found 3
            Mask    | @'125'H              | expected 10 bits, found 12
            Days    | { mon, @sun }        | expected one of mon, tue, wed, found 'sun'
            Bits    | @{ mon }             | expected a string that ends in 'B or 'H, found '{ mon }'
            Octets  | @"ab"                | expected a string that ends in 'B or 'H, found '"ab"'
            Name    | @abc                 | expected a string in quotes, found 'abc'
            Oid     | @1                   | expected arcs in braces, found '1'
            Oid     | { 1 @member-body }   | expected the number of an arc, found 'member-body'
            """)
    void anErrorHasItsPlace(String type, String marked, String error) {
        assertFault(marked, text -> value(type, text), error);
    }

    @Test
    void checksAConstraint() {
        assertThatThrownBy(() -> value("Cell", "{ id 256 }"))
                .isInstanceOf(TextException.class)
                .hasMessageStartingWith("line 1, column 6: id: ")
                .hasMessageContaining("outside 0..255");
    }

    @Property(tries = 100)
    void hexAndBinaryGiveTheSameOctets(@ForAll @Size(max = 8) byte[] octets) {
        String hex = HexFormat.of().formatHex(octets);
        String binary = new BigInteger("1" + hex, 16).toString(2).substring(1);

        assertThat(Json.write(value("Octets", "'" + hex + "'H"))).isEqualTo('"' + hex + '"');
        assertThat(Json.write(value("Octets", "'" + binary + "'B"))).isEqualTo('"' + hex + '"');
    }
}
