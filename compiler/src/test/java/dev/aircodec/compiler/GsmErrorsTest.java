package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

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

    @Test
    void namesStayInTheirFolderAndTextStaysText() {
        Compilation compilation = compile("x.csn", "-- */ \\u002a/ $L \"\n< ../../etc > ::= < a\"$N\\u000a : bit > ;");

        assertThat(compilation.sources().files()).containsOnlyKeys("Etc.java", "SpecCatalog.java");
        assertThat(compilation.sources().files().get("Etc.java")).doesNotContainPattern("(?<!\\\\)\\\\u00");
    }
}
