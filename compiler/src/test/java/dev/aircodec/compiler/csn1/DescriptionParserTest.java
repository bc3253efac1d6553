package dev.aircodec.compiler.csn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Doc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            < A > ::= $;                                # expected '<', '{', 'bit', 'octet', 'null', 0, 1, L or H, found ';'
            < A > ::= 0 |~  $2 ;                        # found '2'; 'A' cannot be used
            < A > ::= { 0 | 1 $;                        # expected '}', found ';'
            < A > ::= < X : $> ;                        # expected a name, found '>'
            < A > ::= [$1] ;                            # expected 'name =', found '1'
            < A > ::= bit (2) := $4 ;                   # ':=' needs a field of fixed width that holds this number
            < A > ::= bit (2) := $- 1 ;                 # expected a number, found '-'
            < A > ::= < $Missing > ;                    # unknown definition 'Missing'
            < A > ::= 0 < X : bit > | $01 < Y : bit > ; # this alternative cannot be reached
            < A > ::= < $Power bit (3) > ;              # a field that has lost its colon
            """)
    void aFaultIsAWarningAtItsPlace(String text, String message) {
        Models.csn1(text).hasWarning(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            1 0 (3)                                # 1000
            { 1 0 } (2)                            # 1010
            < bit (2) > < spare bit (2) >          # u2 spare=00
            < X : BIT (2) > -- < Y : bit > ~ 1     # u2 1
            < other_NAME > ;~< Other name > ::= 11 # 11
            """)
    void readsTheNotationOfTs24007(String description, String wire) {
        assertThat(Models.csn1("< A > ::= " + description).wire("A")).isEqualTo(wire);
    }

    @Test
    void commentsDocumentTheDefinitionBelowAndTheFieldBeside() {
        Models models = Models.csn1("-- above~< A > ::= < X :  bit > -- beside~;");

        assertThat(models.definition("A").doc().comment()).isEqualTo("above");
        assertThat(models.type("A").components().get(0).doc()).isEqualTo(new Doc("< X : bit >", "beside"));
    }
}
