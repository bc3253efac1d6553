package dev.aircodec.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinitenessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A ::= SEQUENCE { a A OPTIONAL }                 # 0
            A ::= SEQUENCE { ..., a A }                     # 0
            A ::= CHOICE { a A, b NULL }                    # 0
            A ::= SEQUENCE OF A                             # 0
            A ::= SEQUENCE (SIZE (1..2)) OF A               # 1
            A ::= CHOICE { a A }  User ::= SEQUENCE { a A } # 1
            A ::= SEQUENCE { b B }  B ::= SEQUENCE { a A }  # 2
            """)
    void onlyTheTypesOfACycleWithoutAWayOutAreBlamed(String body, int blamed) {
        assertThat(Finiteness.check(Models.asn1(body).schema())).hasSize(blamed);
    }
}
