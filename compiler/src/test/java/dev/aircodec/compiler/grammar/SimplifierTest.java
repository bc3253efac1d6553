package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplifierTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            1 0 { 1 1 } * 2                   # {}                           # 101111
            < X : { 0 | 1 } (3) >             # {X int(0..7)}                # u3
            < X : 0 | 1 > < Y : H | L >       # {X boolean, Y boolean}       # 0/1 L/H
            < X : 00 | 01 | 11 >              # {X int(0..1,3)}              # u2
            < X : octet (2) >                 # {X octets(2)}                # raw
            < X : bit (57) >                  # {X bits(57)}                 # raw
            < X : bit ** >                    # {X bits(0..)}                # raw
            < B > * 0 null 1                  # {}                           # 1
            < spare bit > (3)                 # {$spare? int(0..7)}          # spare=000
            < spare : bit (2) >               # {$spare? int(0..3)}          # spare=00
            { 1 ! bit }                       # {$spare? int(0..1)}          # spare=1
            0 **                              # {}                           # pad:ZEROS
            { null | L ** } < spare padding > # {}                           # pad:L
            < padding bits >                  # {}                           # pad:ZERO_THEN_L
            < One > < B >                     # {One int(0..15), B B}        # u4 B
            < X : bit > < X : bit >           # {X int(0..1), X 2 int(0..1)} # u1 u1
            """)
    void theWaysToSayAThingComeToOne(String description, String outline, String wire) {
        Models models = Models.csn1(
                "< A > ::= " + description + " ;~< One > ::= bit (4) ;~< B > ::= < P : bit > < Q : bit > ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }
}
