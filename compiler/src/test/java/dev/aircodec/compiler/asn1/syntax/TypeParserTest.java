package dev.aircodec.compiler.asn1.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.model.Member;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            $OPTIONAL                            # expected a type, found 'OPTIONAL'
            OCTET $(SIZE (1))                    # expected 'STRING', found '('
            SEQUENCE $NULL                       # expected '{' or 'OF', found 'NULL'
            SEQUENCE SIZE (1) $NULL              # expected 'OF', found 'NULL'
            SEQUENCE {~  a NULL~  $b NULL }      # expected ',' or '}', found 'b'
            SEQUENCE { a NULL, $}                # expected a member's name
            SEQUENCE { ..., [[ a NULL $}         # expected ',' or ']]', found '}'
            SEQUENCE { ..., ..., $[[ a NULL ]] } # an extension group must follow '...'
            CHOICE { $B NULL }                   # expected an alternative's name
            CHOICE { a NULL $OPTIONAL }          # an alternative cannot be OPTIONAL
            CHOICE { a NULL, ..., ..., $b NULL } # a CHOICE ends with its second '...'
            $CHOICE { ..., a NULL }              # a CHOICE needs an alternative in its root
            $CHOICE {}                           # a CHOICE needs an alternative in its root
            ENUMERATED { $... }                  # expected a name that starts with a small letter
            INTEGER { a $}                       # expected '(', found '}'
            [1 $NULL                             # expected ']', found 'NULL'
            $TIME                                # TIME is not supported
            """)
    void aFaultIsReportedAtItsPlace(String type, String message) {
        Models.asn1("A ::= " + type).hasError(message);
    }

    @Test
    void aMemberIsDocumentedByItsLineAndComments() {
        Type type = Models.asn1("A ::= SEQUENCE {~-- above~a   INTEGER (0..7), -- beside~b SET { c NULL } OPTIONAL }")
                .type("A");

        assertThat(type.components())
                .extracting(Member::doc)
                .containsExactly(new Doc("a INTEGER (0..7)", "above\nbeside"), new Doc("b SET OPTIONAL", ""));
    }
}
