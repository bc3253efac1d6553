package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatchCommandTest {
    private static final String REQUEST =
            "request(kind := 1) L3-Downlink ::= IDENTITY-REQUEST : { Identity-type { Type kind } }\n";
    private static final String SCRIPT = """
            IE_BEGIN(octet) BF(4, 5, ACT_CHECK, high, SILENT) BF(4, 0, ACT_NOP, low, SILENT) IE_END(octet)
            MSG3_BEGIN(one) IE(octet) MSG3_END(one)
            """;

    @TempDir
    Path folder;

    private Call match(String... arguments) {
        return Call.of(
                folder,
                "",
                Stream.concat(Stream.of("match"), Stream.of(arguments)).toArray(String[]::new));
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("templates"), text).toString();
    }

    private static void assertRefused(Call call, String... error) {
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(error);
        assertThat(call.out()).isEmpty();
    }

    @Test
    void takesATemplateAsText() {
        assertThat(match("--type", "L3-Downlink", "--template", "DISCONNECT : ?", "832502e090"))
                .isEqualTo(new Call(0, "match\n", ""));
    }

    @Test
    void answersEachMessageAndNamesTheFieldThatDiffers() throws IOException {
        Call call = match("--templates", file(REQUEST), "--template", "request(2)", "051801", "05", "051802");

        assertThat(call.out())
                .startsWith("mismatch\n  IDENTITY REQUEST.Identity type.Type: expected ")
                .contains("\n{\"$error\":")
                .endsWith("\nmatch\n")
                .hasLineCount(4);
        assertThat(call.status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--templates", "--template"})
    void theOnlyTemplateOfAFileNeedsNoName(String option) throws IOException {
        assertThat(match(option, file(REQUEST), "051801")).isEqualTo(new Call(0, "match\n", ""));
    }

    @Test
    void aScriptComparesOnlyItsCheckedFields() throws IOException {
        Call call = match("--templates", file(SCRIPT), "5f", "60");

        assertThat(call.out()).startsWith("match\nmismatch\n  octet.high: ").hasLineCount(3);
        assertThat(call.status()).isOne();
    }

    @Test
    void oneOfSeveralMustBeNamed() throws IOException {
        String script = file(SCRIPT + "MSG3_BEGIN(two) IE(octet) IE(octet) MSG3_END(two)");

        assertThat(match("--templates", script, "--template", "two", "5051").out())
                .isEqualTo("match\n");
        assertRefused(match("--templates", script, "50"), "say with --template which is meant: one, two");
        assertRefused(match("--templates", script, "--template", "three", "50"), "the script has no message 'three'");
    }

    @Test
    void needsATemplateAndItsType() {
        assertRefused(match("051801"), "give --templates, --template or both");
        assertRefused(match("--template", "DISCONNECT : ?", "051801"), "say with --type what the template is of");
    }

    @Test
    void aFaultyTemplateIsNamedByWhereItCameFrom() throws IOException {
        String faulty = file(REQUEST.replace("Identity-type", "Colour"));

        assertRefused(
                match("--type", "L3-Downlink", "--template", "GOODBYE : ?", "051801"),
                "error: --template: ",
                "GOODBYE");
        assertRefused(match("--templates", faulty, "051801"), "error: " + faulty + ": ", "Colour");
    }
}
