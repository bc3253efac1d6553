package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ($)                      # expected a constraint, found ')'
            (1..$)                   # expected a value, found ')'
            (MIN$)                   # expected '..', found ')'
            (1 < $2)                 # expected '..', found '2'
            (1, $2)                  # expected '...', found '2'
            (1..2 $3)                # expected ')', found '3'
            (SIZE $1)                # expected '(', found '1'
            (WITH COMPONENTS { $A }) # expected a member's name, found 'A'
            (1 ! INTEGER $5)         # expected ':', found '5'
            """)
    void aFaultIsReportedAtItsPlace(String constraint, String message) {
        Models.asn1("A ::= INTEGER " + constraint).hasError(message);
    }
}
