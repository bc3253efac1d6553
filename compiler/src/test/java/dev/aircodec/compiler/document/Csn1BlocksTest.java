package dev.aircodec.compiler.document;

import static dev.aircodec.compiler.Trial.UPER;
import static dev.aircodec.compiler.Trial.document;
import static dev.aircodec.compiler.Trial.types;
import static dev.aircodec.compiler.Trial.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.compiler.Specs;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Csn1BlocksTest {
    @TempDir
    Path folder;

    private String found(String text) {
        return String.join("", document(folder, text).texts().values())
                .replaceAll("\\s+", " ")
                .strip();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<log> ::= <entry> | <entry> <log>\n<digit> ::= 0 | 1 | 2",
                "<log> ::= <entry> <log> ;",
                "For example:\n< A > ::= < B : bit > ;"
            })
    void aGrammarInTheProseIsNoSpec(String text) {
        assertThatThrownBy(() -> document(folder, text)).hasMessageContaining("no CSN.1 definition");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            < A > :: =~< B : bit > ;~Prose.                   # < A > :: = < B : bit > ;
            { < A > ::=~< B : bit > ;~} //                     # < A > ::= < B : bit > ; } //
            Direction: both< A > ::=~< B : bit > ;            # < A > ::= < B : bit > ;
            < A > ::= < B : bit > ;~< C : bit > ;~< B >~Prose. # < A > ::= < B : bit > ; < C : bit > ;
            < A > ::= < B : bit >~B (1 bit field)~0 off        # < A > ::= < B : bit >
            < A > ::= \uf07b 0 \uf07c 1 \uf07d ;               # < A > ::= { 0 | 1 } ;
            """)
    void aDefinitionEndsWhereItsTextDoes(String text, String expected) {
        assertThat(found(text.replace('~', '\n'))).isEqualTo(expected);
    }

    @Test
    void aTablesFrameIsNoBar() {
        String text = Stream.of("< A > ::= 0", "| 1 < B : bit > ;")
                .map("|%-70s|\n"::formatted)
                .collect(Collectors.joining());

        assertThat(found(text)).isEqualTo("< A > ::= 0 | 1 < B : bit > ;");
    }

    @Test
    void aDefinitionThatIsPrintedTwiceCountsOnce() {
        Specs specs = document(folder, "< A > ::= bit (2) ;\nProse.\n< A > ::= bit (2) ;");

        assertThat(types(specs, UPER)).containsExactly("A");
        assertThat(warnings(specs, UPER)).singleElement().asString().startsWith("3: 'A' is also defined at");
    }
}
