package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            { 1 < X : bit (2) > } ** 0 # {X? list(0..) of int(0..3) = []} # while[1](1 u2) 0
            < X : bit (2) > ** 0                            # {X? list(0..) of int(0..3) = []}              # while[1](u2) 0
            < X : bit (2) > **                              # {X? list(0..) of int(0..3) = []}              # while[.]?(u2)
            < N : 1 ** > 0                                  # {N? list(0..) of null = []}                   # while[1](1) 0
            < X : bit (2) > * 3                             # {X list(3) of int(0..3)}                      # times(u2)
            < N : bit (2) > < X : bit (3) > * (val (N) + 1) # {X list(1..4) of int(0..7)} # count2*1+1 times(u3)
            < N : bit > < X : bit (3) > * (2 * val (N)) # {X? list(0,2) of int(0..7) = []} # count1*2+0 times(u3)
            < N : bit (2) > < X : bit (3) > * (ones (N))    # {N int(0..3), X? list(0..) of int(0..7) = []} # u2 times(u3)
            """)
    void aRepetitionIsAListWhoseCountIsNoMember(String description, String outline, String wire) {
        Models models = Models.csn1("< A > ::= " + description + " ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }
}
