package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            { 0 | 1 < X : bit (2) > }             # {X? int(0..3)}                       # if[1](1 u2)(0)
            { 0 < X : bit > < Y : bit > | 1 }     # {X? int(0..1), Y? int(0..1)}         # if[0](0 u1 u1)(1)
            { null | L | H < X : bit > }          # {X? int(0..1)}                       # if[H](H u1)(L or end)
            { 1 < X : bit > | < spare padding > } # {X? int(0..1)}                       # if[1](1 u1)(pad:L)
            { null | < X : bit (2) > }            # {X? int(0..3)}                       # cut(u2)
            { 0 | 1 { 0 | 1 < X : bit > } }       # {X? int(0..1), $empty X group? null} # if[1](1 if[1](1 u1)(0))(0)
            """)
    void aFlagAndWhatItGuardsAreOptionalMembers(String description, String outline, String wire) {
        Models models = Models.csn1("< A > ::= " + description + " ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.wire("A")).isEqualTo(wire);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0 < X : bit > | 10 < Y : bit > | < Same : 11 >      # <X int(0..1) | Y int(0..1) | Same null>
            0 < X : bit > | 10 | 11                             # <X int(0..1) | bits 10 null | bits 11 null>
            0 < X : bit > | 1 { 0 < Y : bit > | 1 < Z : bit > } # <X int(0..1) | Y int(0..1) | Z int(0..1)>
            0 < X : bit > | 1 < X : bit > < Y : bit >           # <X int(0..1) | with Y {X int(0..1), Y int(0..1)}>
            < T : 0 > | < T : 10 > | < T : 11 >                 # <T 0 null | T 10 null | T 11 null>
            """)
    void anAlternativeIsNamedAfterWhatSetsItApart(String description, String outline) {
        assertThat(Models.csn1("< A > ::= " + description + " ;").outline("A")).isEqualTo(outline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0 < X : bit > ! < Bad : bit (*) = < no string > >           # {X int(0..1), Bad? bits(0..)}
            0 < X : bit > ! < Bad : 1 < Y : bit (2) > >                 # {X int(0..1), Bad? int(0..3)}
            00 < X : bit > | 01 < Y : bit > ! < Bad : 1 bit ** = null > # <X int(0..1) | Y int(0..1) | Bad bits(0..)>
            """)
    void anErrorBranchIsTheLastMember(String description, String outline) {
        Models models = Models.csn1("< A > ::= " + description + " ;");

        assertThat(models.outline("A")).isEqualTo(outline);
        assertThat(models.type("A").components())
                .last()
                .extracting(Member::role)
                .isEqualTo(Member.Role.ERROR_BRANCH);
    }
}
