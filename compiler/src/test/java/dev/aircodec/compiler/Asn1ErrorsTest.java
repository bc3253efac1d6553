package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Asn1ErrorsTest {
    private static SpecException errorsOf(String body) {
        Specs specs = Specs.of(Map.of("rrc.asn", "M DEFINITIONS ::= BEGIN\n" + body + "\nEND"));
        return catchThrowableOfType(SpecException.class, () -> Compilation.of(specs, Options.forPackage("p")));
    }

    @Test
    void readLikeACompilers() {
        assertThat(errorsOf("CellIdentity ::= INTEGER\nCell ::= SEQUENCE { id CellIdentiy }"))
                .hasMessage("""
                rrc.asn:3:24: error: unknown type 'CellIdentiy'; did you mean 'CellIdentity'?
                Cell ::= SEQUENCE { id CellIdentiy }
                                       ^^^^^^^^^^^
                1 error""");
    }

    @Test
    void comeAllAtOnceAndWithoutConsequences() {
        SpecException errors = errorsOf("""
                A ::= SEQUENCE { a INTEGER b BOOLEAN }
                B ::= SEQUENCE { a A, x Missing, y INTEGER (0..nothing) }
                C ::= ENUMERATED { one, one }""");
        assertThat(errors.problems()).extracting(SpecException.Problem::line).containsExactly(2, 3, 3, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            A ::= INTEGER (5..1)                               # the range is empty
            A ::= INTEGER (0..3) (7)                           # leaves the type without a value
            A ::= BOOLEAN (SIZE (1))                           # SIZE does not apply to BOOLEAN
            A ::= OCTET STRING (SIZE (-1..2))                  # a size cannot be negative
            A ::= B  B ::= A                                   # is defined in terms of itself
            a INTEGER ::= b  b INTEGER ::= a                   # is defined in terms of itself
            A ::= SEQUENCE { a A }                             # has no finite value
            A ::= NULL  A ::= NULL                             # is also defined at rrc.asn:2:1
            A ::= SEQUENCE { a NULL, a BOOLEAN }               # already has a component 'a'
            A ::= CHOICE { a NULL, b NULL }                    # both have the tag [UNIVERSAL 5]
            A ::= SEQUENCE { a INTEGER (0..3) DEFAULT 4 }      # the value 4 is outside 0..3
            A ::= SEQUENCE { a BOOLEAN DEFAULT 1 }             # this is not a value of BOOLEAN
            A ::= SEQUENCE { COMPONENTS OF B }  B ::= NULL     # COMPONENTS OF needs a SEQUENCE
            A ::= SEQUENCE { [[ a NULL ]] }                    # must follow '...'
            P { T } ::= SEQUENCE OF T  A ::= P                 # takes 1 parameter, not 0
            P { T } ::= SEQUENCE OF P { SET OF T }  A ::= P { NULL } # grow without end
            IMPORTS X FROM Elsewhere;  A ::= X                 # unknown module 'Elsewhere'
            a IA5String ::= "open                              # no closing quote
            A ::= INTEGER ?                                    # unexpected character '?'
            """)
    void nameTheCause(String body, String message) {
        assertThat(errorsOf(body)).hasMessageContaining(message);
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackEnds() {
        assertThat(errorsOf("A ::= " + "SEQUENCE OF ".repeat(5000) + "NULL")).hasMessageContaining("nested more than");
    }
}
