package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Type;
import java.math.BigInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodingsTest {
    private static final String HEAD = "ie A~X | mine~coding mine~class | a.B~";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
    number | 0-30 by 10, -1 off      => int(-1..0,10,20,30)
    octets | 1-4                     => octets(1..4)
    set | 0-9                        => list(0..) of int(0..9)
    text | IA5String~length | 2, 4   => IA5String(2,4)
    """)
    void aBindingGivesTheTypeOfTheValue(String rows, String type) {
        assertThat(Models.tables(HEAD + rows).outline("A").replace(" ", ""))
                .isEqualTo("{X" + type.replace(" ", "") + "}");
    }

    @Test
    void unitsMultiplyTheCounts() {
        Type.IntegerType seconds = (Type.IntegerType) Models.tables("ie A~X | timer | 2, 60, 60, 60, 60, 60, 60, off")
                .type("A")
                .components()
                .get(0)
                .type();

        assertThat(seconds.names()).containsOnlyKeys("deactivated");
        assertThat(LongStream.of(-1, 0, 1, 62, 64, 120, 1860, 1920)
                        .filter(value -> seconds.values().root().contains(BigInteger.valueOf(value))))
                .containsExactly(-1L, 0L, 62L, 120L, 1860L);
    }

    @Test
    void csn1TakesACodingUnlessADefinitionHasItsName() {
        assertThat(Models.csn1("< A > ::= < T : timer 6 > < N : 2-4 digits > ;").outline("A"))
                .endsWith("N IA5String(2..4)}");
        assertThat(Models.csn1("< A > ::= < N : digits > ; < digits > ::= bit (4) ;")
                        .outline("A"))
                .isEqualTo("{N int(0..15)}");
    }

    @Test
    void aSpecsOwnBindingHidesThePreludes() {
        assertThat(Models.tables("ie A~X | digits~coding digits~class | a.B~number | 0-9")
                        .outline("A"))
                .isEqualTo("{X int(0..9)}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
    coding $Mine~class | a.B~number | 1                        => words in lower case
    coding $mine~number | 1                                    => needs a row 'class'
    coding $mine~class | a.B                                   => one of the rows text, number
    coding mine~class | $a.B(); x~number | 1                   => the name of a Java class
    coding mine~class | a.B~number | 1~$colour | red           => expected one of the rows
    coding mine~class | a.B~number | 1~$number | 2             => given twice
    coding mine~class | a.B~number | 1~$length | 2             => only text has length
    coding mine~class | a.B~number | 1~$ambiguous | yes        => has no value
    coding mine~class | a.B~number | $x                        => 'x' is not
    coding mine~class | a.B~number | $0-99999 by 2             => at most 4096 steps
    coding mine~class | a.B~text | T~characters | $ab          => 'ab' is not a character
    coding mine~class | a.B~number | 1~bits | $2 * n           => the argument alone
    coding mine~class | a.B~number | 1~starts | $2             => expected up to 32 bits
    coding m~class | a.B~number | 1~coding $m~class | a.C~number | 1 => also bound at
    ie A~X | $identity 8                                       => expected a number in 0..7
    ie A~X | $timer | 1, 2                                     => needs 1 or 8 units
    ie A~X | $ber Missing                                      => no ASN.1 module defines
    """)
    void refuses(String spec, String message) {
        Models.tables(spec).hasError(message);
    }

    @Test
    void warnsOfWhatAUseHasTooMuch() {
        Models.tables("ie A~X | $digits 5").hasWarning("takes no number after it");
        Models.tables("ie A~X | $1-2 mcc").hasWarning("takes no length before it");
    }
}
