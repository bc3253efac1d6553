package dev.aircodec.compiler.asn1;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterizedTypesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P { T } ::= SEQUENCE { t T }                            # P { BOOLEAN }       # {t boolean}
            P { T } ::= SEQUENCE { t T }  T ::= NULL                # P { REAL }          # {t real}
            P { INTEGER : n, T } ::= SEQUENCE (SIZE (1..n)) OF T    # P { 4, NULL }       # list(1..4) of null
            P { INTEGER : n } ::= INTEGER (0..n)  max INTEGER ::= 9 # P { max }           # int(0..9)
            P { INTEGER : Codes } ::= INTEGER (Codes)               # P { { 1 | 3 } }     # int(1,3)
            P { T, T : v } ::= SEQUENCE { t T DEFAULT v }           # P { BOOLEAN, TRUE } # {t? boolean = 1}
            P { T } ::= Q { T }  Q { U } ::= SET OF U               # P { NULL }          # list(0..) of null
            P { T } ::= T                                           # P { P { NULL } }    # null
            P { T } ::= SEQUENCE { next P { T } OPTIONAL }          # P { NULL }          # {next? P-Of-NULL}
            """)
    void anInstanceHasItsArgumentsInPlaceOfTheDummies(String definitions, String use, String outline) {
        assertThat(Models.asn1(definitions + "~A ::= " + use).outline("A")).isEqualTo(outline);
    }

    @Test
    void anInstanceIsSharedAndNamedAfterItsArgumentsOrElseItsPlace() {
        Models models = Models.asn1("P { T, INTEGER : n } ::= SEQUENCE SIZE (n) OF T  B ::= NULL"
                + "~A ::= SEQUENCE { a P { B, 2 }, b P { B, 2 }, c P { SET OF B, 2 } }");

        assertThat(models.outline("A")).isEqualTo("{a P-Of-B-And-2, b P-Of-B-And-2, c A-c}");
        assertThat(models.schema().definitions()).extracting(Definition::name).containsOnlyOnce("P-Of-B-And-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            P { T, U } ::= SET OF T  A ::= $P { NULL }   # 'P' takes 2 parameters, not 1
            B ::= NULL  A ::= $B { NULL }                # 'B' takes 0 parameters, not 1
            P { T } ::= SEQUENCE { t T, u $Missing }     # unknown type 'Missing'
            P { T } ::= SET OF T  A ::= P { $5 }         # expected a type, found '5'
            P { T } ::= SET OF T  A ::= P { NULL $NULL } # expected ',' or '}', found 'NULL'
            """)
    void aFaultIsReportedAtItsPlace(String body, String message) {
        Models.asn1(body).hasError(message);
    }
}
