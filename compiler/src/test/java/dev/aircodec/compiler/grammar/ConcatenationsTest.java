package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcatenationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            < N : bit (3) > < X : octet (val (N)) > # {X octets(0..7)} # count3*1+0 raw
            < N : bit (2) > < X : bit (val (N) + 1) > # {X bits(1..4)} # count2*1+1 raw
            < N : bit (4) > < W : octet (val (N) + 1) & { < X : bit > 0 ** } > # {W {X int(0..1)}} # length4*8+8(u1 pad:ZEROS)
            { < X : bit (2) > < Y : 0 | 1 > } //            # {X? int(0..3) = 0, Y? boolean = 0}             # cut(u2 / 0/1)
            < X : bit > { < Y : bit (2) exclude 00 > 1 } // # {X int(0..1), Y? int(1..3)} # u1 cut(u2 / 1)
            { { 1 < X : bit > } ** 0 < Y : octet > } // # {X? list(0..) of int(0..1) = [], Y? octets(1)} # cut(while[1](1 u1) 0 / raw)
            """)
    void lengthsAreWorkedOutAndTruncationMakesMembersOptional(String description, String outline, String wire) {
        Models models = Models.csn1("< A > ::= " + description + " ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            < X : bit (val (N)) >                       # no field or variable is called 'N'
            < X : bit (val (N)) > < N : bit >           # 'N' is used where no number of that name can have come before it
            { 0 | 1 < N : bit > } < X : bit (val (N)) > # 'N' is used where its field need not have come before it
            < X : bit ** > < Y : octet >                # 'Y' can never be read, since 'X' before it takes all that is left
            < X : bit (1 - 2) >                         # a field cannot have the size -1
            """)
    void whatCannotBeDecodedIsWarnedOf(String description, String message) {
        Models.csn1("< $A > ::= " + description + " ;").hasWarning(message);
    }
}
