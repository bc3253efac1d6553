package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedValuesTest {
    /** X.680 20.3 and 20.6. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a, b(0), c             # b=0 a=1 c=2
            a(5), b(-1), c         # b=-1 c=0 a=5
            a, b, ..., c           # a=0 b=1 c=2, ...
            a, b(3), ..., c(1)     # a=0 b=3 c=1, ...
            a, z(25), ..., d       # a=0 z=25 d=1, ...
            a, b, ... ! 1, c(3), d # a=0 b=1 c=3 d=4, ...
            """)
    void anItemGetsTheLeastNumberThatIsFree(String items, String numbered) {
        assertThat(Models.asn1("A ::= ENUMERATED { " + items + " }").outline("A"))
                .isEqualTo("enum(" + numbered + ")");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ENUMERATED { a, b, ..., $c(0) }       # 'c' and 'a' both have the number 0
            ENUMERATED { a, b, ..., c(5), $d(4) } # the numbers of additions must ascend
            INTEGER { a(1), $a(2) }               # 'a' is named twice
            BIT STRING { $a(-1) }                 # a named bit's number must be in 0..
            """)
    void aFaultIsReportedAtItsPlace(String type, String message) {
        Models.asn1("A ::= " + type).hasError(message);
    }
}
