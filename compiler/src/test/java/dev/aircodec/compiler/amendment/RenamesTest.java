package dev.aircodec.compiler.amendment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.SecondName;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamesTest {
    private static final String SPEC =
            "< A > ::= < X : bit (2) > < In : { < Y : bit (3) > < Z : bit > } > < B > ; < B > ::= < P : bit > < Q : bit > ;~";

    @Test
    void reachesAMemberThroughInlineTypes() {
        Type inner = Models.csn1(SPEC + "rename < A > \"In\" . \"Y\" to \"Why\" ;")
                .type("A")
                .components()
                .get(1)
                .type();

        assertThat(inner.components().get(0).secondName()).contains(new SecondName("Why", true));
        assertThat(inner.components().get(1).secondName()).isEmpty();
    }

    @Test
    void findsATypeUnderBothNames() {
        Models models = Models.tables("ie Good~X | 8~rename < Good > from \"Poor\"");

        assertThat(models.definition("Poor")).isSameAs(models.definition("Good"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
    rename $< C > to "D" ;                              => no type is called 'C'
    rename $< A > to "B" ;                              => the name 'B' is taken
    rename $< A > "W" to "V" ;                          => there is no member 'W'
    rename $< A > "X" to "In" ;                         => the name 'In' is taken
    rename $< A > "B" . "P" to "R" ;                    => rename it there
    rename < A > "X" to "V" ; rename $< A > "X" to "W" ; => already has the second name 'V'
    rename $< A > "X" to "-" ;                          => a name has a letter
    rename < A > "X" $as "V" ;                          => expected 'to' or 'from'
    """)
    void refuses(String statement, String message) {
        Models.csn1(SPEC + statement).hasError(message);
    }
}
