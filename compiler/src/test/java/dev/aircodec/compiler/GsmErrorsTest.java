package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GsmErrorsTest {
    private static Compilation compile(String file, String text) {
        return Compilation.of(Specs.of(Map.of(file, text)), Options.forPackage("p"));
    }

    @Test
    void aFaultyCsn1DefinitionIsAWarningAndTheRestCompile() {
        Compilation compilation = compile(
                "rest.csn", "< Good > ::= < A : bit > ;\n< Bad > ::= { 0 | 1 ;\n< Needy > ::= 0 | 1 < Goood > ;");

        assertThat(compilation.warnings())
                .extracting(SpecException.Problem::line)
                .containsExactly(2, 3);
        assertThat(compilation.warnings().get(1).message()).contains("did you mean 'Good'?");
        assertThat(compilation.sources().files().get("Needy.java")).containsPattern("in\\.undefined\\(.*Goood");
    }

    @Test
    void aFaultyTableIsAnErrorAtItsCell() {
        assertThatThrownBy(() -> compile("m.ie", "message M\n| 21 | Interval | 8 | O | TVV | 2"))
                .hasMessageStartingWith("m.ie:2:27: error:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            ie A~Text | digits~End | 8                    # 'End' can never be read, since 'Text' before it
            ie A~if Wide = 1~X | 8~end~Wide | 8            # no number of that name can have come before it
            ie A~if Wide = 1~X | 8~end~ie B~Wide | 8~Y | 8 # no number of that name can have come before it
            ie A~Name | ipv4~if Name = 1~X | 8~end         # no number of that name can have come before it
            """)
    void aTableThatCouldNeverDecodeIsRefused(String table, String error) {
        assertThatThrownBy(() -> compile("m.ie", table.replace('~', '\n')))
                .hasMessageStartingWith("m.ie:1:")
                .hasMessageContaining(error);
    }

    @Test
    void aPastedRowMayHaveLineBreaksInItsCells() {
        String table =
                "ie Colour\nHue | 4\nTone | 4\nmessage M\n21\tA long\nname\tColour\n9.9.3.12A\tO\tTV\t2\n22\tNext\t8\tO\tTV\t2";

        assertThat(compile("m.ie", table).sources().files().get("M.java"))
                .contains("Colour getALongName()", "getNext()");
    }

    @Test
    void namesStayInTheirFolderAndTextStaysText() {
        Compilation compilation = compile("x.csn", "-- */ \\u002a/ $L \"\n< ../../etc > ::= < a\"$N\\u000a : bit > ;");

        assertThat(compilation.sources().files()).containsOnlyKeys("Etc.java", "SpecCatalog.java");
        assertThat(compilation.sources().files().get("Etc.java")).doesNotContainPattern("(?<!\\\\)\\\\u00");
    }
}
