package dev.aircodec.text.notation;

import static dev.aircodec.text.Samples.decode;
import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.json;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Json;
import dev.aircodec.text.Samples;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueWriterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Flag    | true                 | TRUE
            Flag    | false                | FALSE
            Nothing | null                 | NULL
            Huge    | 18446744073709551616 | 18446744073709551616
            Real    | 1.5                  | 1.5
            Real    | "INF"                | PLUS-INFINITY
            Real    | "-INF"               | MINUS-INFINITY
            Real    | "NaN"                | NOT-A-NUMBER
            Colour  | "green"              | green
            Mask    | "1240"               | '0001001001'B
            Octets  | "abcd"               | 'ABCD'H
            Name    | "a\\"b"              | "a""b"
            Name    | "\\ta\\n"            | { {0, 0, 0, 9}, "a", {0, 0, 0, 10} }
            Oid     | "1.2.840"            | { 1 2 840 }
            Levels  | [1,2]                | { 1, 2 }
            Levels  | []                   | {}
            Target  | {"level":5}          | level : 5
            """)
    void writesAndReadsAValue(String type, String json, String text) {
        assertThat(ValueNotation.write(json(type, json))).isEqualTo(text);
        assertThat(value(type, text)).isEqualTo(json(type, json));
    }

    @Test
    void indentsEachLevel() {
        assertThat(ValueNotation.write(json("Cells", "[{\"id\":1,\"level\":2},{\"id\":3}]"))
                        .lines())
                .containsExactly(
                        "{",
                        "    {",
                        "        id 1,",
                        "        level 2",
                        "    },",
                        "    {",
                        "        id 3",
                        "    }",
                        "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ie    | 010150   | { id 1, value Level : 5 }
            Ie    | 09021234 | { id 9, value '1234'H }
            Power | 51       | { Power-level 10, TX-RX-mode 1 }
            Box   | 80403800 | { octets CONTAINING { id 7 } }
            Box   | 42003800 | { bits CONTAINING { id 7 } }
            """)
    void writesADecodedMessage(String type, String hex, String text) {
        assertThat(ValueNotation.write(decode(type, hex), Samples.OPEN_ALL)).isEqualToNormalizingWhitespace(text);
    }

    @Test
    void cutsALongValueForAMismatch() {
        assertThat(ValueWriter.brief(json("Name", Json.quote("x".repeat(200)))))
                .isEqualTo('"' + "x".repeat(119) + "...");
    }

    @Property(tries = 200)
    void anyTextComesBackWithoutAControlCode(@ForAll @StringLength(max = 20) String text) {
        Message name = json("Name", Json.quote(text));

        assertThat(ValueNotation.write(name)).doesNotContainPattern("\\p{C}");
        assertThat(value("Name", ValueNotation.write(name))).isEqualTo(name);
    }

    @Property(tries = 200)
    void anyRealComesBack(@ForAll long bits) {
        Message real = empty("Real");
        Reflection.setScalar(real, 0, Double.doubleToLongBits(Double.longBitsToDouble(bits)));

        assertThat(value("Real", ValueNotation.write(real))).isEqualTo(real);
    }
}
