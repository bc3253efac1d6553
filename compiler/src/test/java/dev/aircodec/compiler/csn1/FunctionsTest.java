package dev.aircodec.compiler.csn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsTest {
    @Test
    void anExpressionTakesItsArgument() {
        assertThat(Models.csn1("function f(n) = 2 * n + 1;~< A > ::= < X : bit (f (3)) > ;")
                        .wire("A"))
                .isEqualTo("u7");
    }

    @Test
    void aWidthFromATableLeavesBothFieldsToTheUser() {
        Models models = Models.csn1("function f(n) = 0, 4, 2;~< A > ::= < N : bit (2) > < X : bit (f (N)) > ;");

        assertThat(models.outline("A")).isEqualTo("{N int(0..3), X int(0..15)}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            function $f = 1;       # expected 'name(n) ='
            function f(n) = $1, n; # a table holds only numbers
            function f(n) = 1 $2;  # expected ';', found '2'
            """)
    void aFaultIsReportedAtItsPlace(String text, String message) {
        Models.csn1(text).hasError(message);
    }
}
