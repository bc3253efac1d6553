package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.text.Json;
import dev.aircodec.text.Samples;
import dev.aircodec.text.TextException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    private static final String TEXT = """
            cell(n, l := max) Cell ::= { id n, level l }
            first ::= { id 1 }
            report Report ::= { serving cell(2), others { first, cell(3, off) } }
            barred modifies report ::= { serving { barred TRUE } }
            shorter modifies barred ::= { serving { level OMIT }, others { first } }
            within(low, high) Level ::= (low..high)
            any Cell ::= ?
            strong modifies any ::= { level max }
            keep ::= OMIT
            order Order ::= { action keep }
            """;

    private static Templates parse(String text) {
        return Templates.parse(text, Samples.CATALOG);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cell(7)       | Cell   | { id 7, level 15 }
            cell(7, OMIT) | Cell   | { id 7 }
            report        | Report | { serving { id 2, level 15 }, others { { id 1 }, { id 3, level 0 } } }
            barred        | Report | { serving { id 2, level 15, barred TRUE }, others { { id 1 }, { id 3, level 0 } } }
            shorter       | Report | { serving { id 2, barred TRUE }, others { { id 1 } } }
            """)
    void expandsArgumentsAndModifications(String call, String type, String expected) {
        assertThat(parse(TEXT).get(call).fill(empty(type))).isEqualTo(value(type, expected));
    }

    @Test
    void anItemWinsOverATemplateOfItsName() {
        assertThat(Json.write(parse(TEXT).get("order").fill(empty("Order")))).isEqualTo("{\"action\":\"keep\"}");
    }

    @Test
    void argumentsMayBeGivenApartAndMayBeBounds() {
        Template within = parse(TEXT).get("within", 3, 5);

        assertThat(IntStream.range(0, 16).filter(level -> within.matches(value("Level", "" + level))))
                .containsExactly(3, 4, 5);
    }

    @Test
    void modifyingAWildcardLeavesTheOtherMembersOpen() {
        Template strong = parse(TEXT).get("strong");

        assertThat(strong.matches(value("Cell", "{ id 4, level 15, barred TRUE }")))
                .isTrue();
        assertThat(strong.matches(value("Cell", "{ id 4, level 14 }"))).isFalse();
    }

    @Test
    void readsAFileAndKeepsItsOrder(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.tpl"), "b Cell ::= { id 1 }\r\na ::= 2", StandardCharsets.UTF_16);
        Templates templates = Templates.read(file, Samples.CATALOG);

        assertThat(templates.names()).containsExactly("b", "a");
        assertThat(templates.get("b").type().name()).isEqualTo("Cell");
        assertThat(templates.get("b")).hasToString("Cell { id 1 }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a ::= 1 @a ::= 2                      | this template is defined twice
            a modifies @b ::= 1                   | expected a template, one of a, found 'b'
            a modifies @a ::= 1                   | this template modifies itself
            a Level ::= @a                        | this is too large or nested too deep; does a template use itself?
            a(x) ::= x b Level ::= @a             | 'a' needs an argument for 'x'
            a(x) ::= x b Cell ::= { id @a(1, 2) } | id: too many arguments: 'a' takes 1
            """)
    void anErrorHasItsPlace(String marked, String error) {
        assertFault(marked, TemplatesTest::parse, error);
    }

    @Test
    void refusesAnUnknownType() {
        assertThatThrownBy(() -> parse("a Nowhere ::= 1"))
                .isInstanceOf(TextException.class)
                .hasMessageStartingWith("line 1, column 3: ")
                .hasMessageContaining("Nowhere");
    }

    @Test
    void givesOnlyTemplatesThatAreThereAndHaveAType() {
        assertFault("@c", name -> parse("a ::= 1 b ::= 2").get(name), "expected a template, one of a, b, found 'c'");
        assertFault(
                "a ::= 1 @b ::= 2",
                text -> parse(text).get("b"),
                "this template has no type, and so can only stand inside another");
    }
}
