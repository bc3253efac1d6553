package dev.aircodec.sample;

import static dev.aircodec.testkit.TemplateAssertions.assertMatches;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.sample.aligned.Hello;
import dev.aircodec.sample.api.CellReport;
import dev.aircodec.sample.api.SpecCatalog;
import dev.aircodec.text.TextException;
import dev.aircodec.text.notation.Diff;
import dev.aircodec.text.notation.Mismatch;
import dev.aircodec.text.notation.Template;
import dev.aircodec.text.notation.Templates;
import dev.aircodec.text.notation.ValueNotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    private static final Templates CELLS = Templates.parse("""
            cellA Cell-Report ::= { cell-Id 17, level -90, cause periodic, target arfcn : 20, neighbours { near(18), near(19, 2) } }
            near(id, by := 0) ::= { cell-Id id, offset by }
            cellB(id) modifies cellA ::= { cell-Id id, level OMIT }
            anyLevel modifies cellB(17) ::= { level ? }
            """, new SpecCatalog());

    private final CellReport received = CELLS.get("cellA").fill(new CellReport());

    @Test
    void aFullTemplateGivesAMessage() {
        assertThat(CELLS.get("cellB", 3).fill(new CellReport()))
                .hasToString(
                        "{ cell-Id 3, cause periodic, target arfcn : 20, neighbours { { cell-Id 18, offset 0 }, { cell-Id 19, offset 2 } } }");
        assertMatches(CELLS.get("anyLevel"), received);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            level ?                                 # true
            level *                                 # true
            level OMIT                              # false
            level (-100..-90)                       # true
            level (MIN..-91, OMIT)                  # false
            cause (event-a3, periodic)              # true
            cell-Id '1???1'B                        # true
            cell-Id '*0'B                           # false
            target arfcn : ?                        # true
            target name : ?                         # false
            neighbours { ?, ? }                     # true
            neighbours { ? }                        # false
            neighbours { *, { cell-Id 19, ... } }   # true
            neighbours { *, { cell-Id 19 }, * }     # false
            """)
    void wildcardsMatch(String member, boolean matches) {
        assertThat(Template.parse("{ " + member + ", ... }", received.descriptor())
                        .matches(received))
                .isEqualTo(matches);
    }

    @Test
    void aMismatchListsEveryField() {
        assertThatThrownBy(() -> assertMatches(
                        "{ cell-Id (0..9), cause periodic, target name : ?, neighbours { { cell-Id 18, offset 1 } } }",
                        received))
                .isInstanceOf(AssertionError.class)
                .hasMessage("""
                        Cell-Report does not match:
                          cell-Id: expected 0..9, received 17
                          level: expected OMIT, received -90
                          target: expected name : ?, received arfcn : 20
                          neighbours[0].offset: expected 1, received 0
                          neighbours[1]: expected OMIT, received { cell-Id 19, offset 2 }""");
    }

    @Test
    void anOpenTypeFollowsItsKey() {
        Hello hello = ValueNotation.read(
                "{ protocolIEs { { id 7, criticality reject, value 50 }, { id 60, criticality ignore, value NodeName : \"a\" } } }",
                new Hello());

        assertThat(hello.getProtocolIes().getLoad()).isEqualTo(50);
        assertMatches("{ protocolIEs { *, { id 60, criticality ?, value (\"a\", \"b\") } } }", hello);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a Neighbour ::= a                          # does a template use itself?
            a modifies b ::= {} b modifies a ::= {}    # this template modifies itself
            a Neighbour ::= b  b(x) ::= { cell-Id x }  # 'b' needs an argument for 'x'
            a Nieghbour ::= {}                         # unknown type 'Nieghbour'
            a ::= 1  a ::= 2                           # this template is defined twice
            """)
    void aFaultyFileIsRefused(String text, String error) {
        assertThatThrownBy(() -> Templates.parse(text, new SpecCatalog()))
                .isInstanceOf(TextException.class)
                .hasMessageContaining(error);
    }

    @Test
    void diffNamesTheFields() {
        assertThat(Diff.between(received, CELLS.get("cellB(4)").fill(new CellReport())))
                .containsExactly(new Mismatch("cell-Id", "17", "4"), new Mismatch("level", "-90", "OMIT"));
    }
}
