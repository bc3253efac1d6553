package dev.aircodec.compiler.asn1.syntax;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            $,         # expected a value, found ','
            - $x       # expected a number, found 'x'
            { 1, $}    # expected a value, found '}'
            { iso(1 $} # expected ')', found '}'
            { 1 $)     # expected ',' or '}', found ')'
            x : $)     # expected a value, found ')'
            """)
    void aFaultIsReportedAtItsPlace(String value, String message) {
        Models.asn1("a INTEGER ::= " + value).hasError(message);
    }
}
