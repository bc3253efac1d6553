package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetOperationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            < X : bit (3) == 101 >                        # {}                         # 101
            < X : bit (4) > := 9                          # {}                         # 1001
            < X : bit (8) := 0x2B >                       # {}                         # 00101011
            < X : bit (2) := 10 >                         # {}                         # 10
            < X : bit (2) exclude 11 >                    # {X int(0..2)}              # u2
            < X : bit (2) - 00 >                          # {X int(1..3)}              # u2
            < X : bit (3) > exclude { 000 | 010 }         # {X int(1,3..7)}            # u3
            < X : bit (2) & { 01 | 10 } >                 # {X int(1..2)}              # u2
            < X : bit (2) exclude 00 & { 00 | 01 | 10 } > # {X int(1..2)}              # u2
            < X : bit exclude 0 >                         # {}                         # 1
            bit (2) = 10                                  # {$spare? int(0..3)}        # spare=10
            bit ** = 0 **                                 # {}                         # pad:ZEROS
            bit (3) & { < X : bit > < Y : bit (2) > }     # {X int(0..1), Y int(0..3)} # u1 u2
            """)
    void comeToConstantsConstraintsAndSpareBits(String description, String outline, String wire) {
        Models models = Models.csn1("< A > ::= " + description + " ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            < A > ::= bit (2) $== 101 ;                        # the values have 3 bits, which the field before them has not
            < A > ::= bit $exclude { 0 | 1 } ;                 # this must leave a value
            < A > ::= bit (2) $exclude LH ;                    # be written with 0 and 1
            < A > ::= bit (2) $exclude bit (2) ;               # only values that are written out can be excluded
            < A > ::= 1 bit $& 0 bit ;                         # one side of '&' must be a length
            < $A > ::= bit (4) & { < X : bit > < Y : bit > } ; # 'X' takes 2 bits, and is given 4
            """)
    void aFaultIsReportedAtItsPlace(String text, String message) {
        Models.csn1(text).hasWarning(message);
    }
}
