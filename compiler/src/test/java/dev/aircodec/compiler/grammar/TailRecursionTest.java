package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TailRecursionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0 | 1 < X : bit (3) > < A >      # {A? list(0..) of int(0..7) = []} # while[1](1 u3) 0
            < X : bit (3) > { 0 | 1 < A > }  # {A list(1..) of int(0..7)}       # while[1](u3) 0
            < X : bit (3) > { H < A > | L }  # {A list(1..) of int(0..7)}       # while[H](u3) L
            < X : bit (3) > { < A > | null } # {A list(1..) of int(0..7)}       # while[.]?(u3)
            """)
    void aRuleThatEndsWithItselfIsAList(String description, String outline, String wire) {
        Models models = Models.csn1("< A > ::= " + description + " ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            { 0 | 1 < A > } < X : bit >                            # {A? A, X int(0..1)}
            < X : bit > { 0 | 1 < A > < Y : bit > }                # {X int(0..1), A? A, Y? int(0..1)}
            { 0 | 1 < Left : < A > > } { 0 | 1 < Right : < A > > } # {Left? A, Right? A}
            """)
    void otherRecursionStaysATree(String description, String outline) {
        assertThat(Models.csn1("< A > ::= " + description + " ;").outline("A")).isEqualTo(outline);
    }
}
