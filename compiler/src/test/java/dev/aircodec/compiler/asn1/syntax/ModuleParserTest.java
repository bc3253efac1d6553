package dev.aircodec.compiler.asn1.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleParserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "B FROM N",
                "B FROM N { 1 2 }",
                "B FROM N n-id",
                "B FROM N { 1 } WITH SUCCESSORS",
                "B FROM N b FROM N",
                "P{}, b, B FROM N"
            })
    void readsEachFormOfImport(String imports) {
        Models models =
                Models.modules("M { iso(1) 2 } \"/ISO/M\" DEFINITIONS XER INSTRUCTIONS ::= BEGIN EXPORTS ALL; IMPORTS "
                        + imports + "; A ::= B END"
                        + "~N DEFINITIONS ::= BEGIN EXPORTS B, b, P{}; B ::= REAL  b B ::= 1  P { T } ::= T"
                        + "~ENCODING-CONTROL XER GLOBAL-DEFAULTS MODIFIED-ENCODINGS END");

        assertThat(models.type("A")).isEqualTo(new Type.RealType());
        assertThat(models.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"INTEGER", "Id", "ID"})
    void aValueSetIsAConstrainedType(String governor) {
        assertThat(Models.asn1("Id ::= INTEGER~ID ::= INTEGER~A " + governor + " ::= { 1 | 3..4 }")
                        .outline("A"))
                .isEqualTo("int(1,3..4)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            $m DEFINITIONS ::= BEGIN END                             # expected a module's name, found 'm'
            M $::= BEGIN END                                         # expected 'DEFINITIONS', found '::='
            M DEFINITIONS $AUTOMATIC ::= BEGIN END                   # expected '::=', found 'AUTOMATIC'
            M DEFINITIONS ::=~$A ::= NULL END                        # expected 'BEGIN', found 'A'
            M DEFINITIONS ::= BEGIN~A ::= NULL$ # expected 'END' to close the module 'M', found the end of the file
            M DEFINITIONS ::= BEGIN END~$M DEFINITIONS ::= BEGIN END # the module 'M' is also defined at m.asn:1:1
            """)
    void aFaultyModuleIsReportedAtItsPlace(String text, String message) {
        Models.modules(text).hasError(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            IMPORTS A $B FROM N;   # expected ',' or 'FROM', found 'B'
            IMPORTS A FROM $n;     # expected a module's name, found 'n'
            EXPORTS $5;            # expected a name or ';', found '5'
            $a ::= NULL            # a type's name starts with a capital
            $a { T } Id ::= 1      # parameterized values are not supported
            Cell $SEQUENCE {}      # expected '::=', found 'SEQUENCE'
            $INTEGER ::= NULL      # expected a type's or value's name
            P { $t } ::= NULL      # expected a parameter such as
            A INTEGER ::= { 1 | $} # expected a constraint, found '}'
            """)
    void aFaultyAssignmentIsReportedAtItsPlace(String body, String message) {
        Models.asn1(body).hasError(message);
    }

    @Test
    void goesOnAtTheNextAssignment() {
        assertThat(Models.asn1("A ::= SEQUENCE {~  a 5 }~B ::= A~C ::= 6").errors())
                .containsExactly("3:5: expected a type, found '5'", "5:7: expected a type, found '6'");
    }
}
