package dev.aircodec.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexTextTest {
    private static Lines lines(String text) {
        return new Lines(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"05-18-01", "0x5, 0x18, 0x1", "'05 1801'O", "\"051801\"", "[05 18 01] /* IMSI */", "0518\t01"})
    void readsWhatLogsAndProgramsWrite(String text) {
        assertThat(HexText.parse(text)).containsExactly(0x05, 0x18, 0x01);
    }

    @Test
    void zerosThatCannotBeAnOffsetAreOctets() {
        assertThat(HexText.parse("0000 0102 03")).containsExactly(0, 0, 1, 2, 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            05180    | an odd number of hex digits, 5, cannot be octets
            05 180   | '180' has an odd number of hex digits, so it is unclear where the octets start
            05 1O    | 'O' is not a hex digit
            05\u00e9 | '\u00e9' is not a hex digit; for raw octets, give --binary
            """)
    void saysWhatIsNotHex(String text, String error) {
        assertThatThrownBy(() -> HexText.parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessage(error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"051801", "0000  05 18", "0123  45", "# the end\nzz"})
    void aDumpLeavesTheNextMessage(String next) throws IOException {
        Lines rest = lines(next);

        assertThat(HexText.read("0000  61 62   ab", rest)).containsExactly(0x61, 0x62);
        assertThat(next).endsWith(rest.take());
    }

    @Test
    void aStarRepeatsTheRowAboveIt() throws IOException {
        String row = "00000000  2b 2b 2b 2b 2b 2b 2b 2b  2b 2b 2b 2b 2b 2b 2b 01  |+++++++++++++++.|";
        Lines rest = lines("*\n00000030  07  |.|\n00000031\n051801");

        assertThat(HexText.read(row, rest)).isEqualTo(HexText.parse(("2b".repeat(15) + "01").repeat(3) + "07"));
        assertThat(rest.take()).isEqualTo("051801");
        assertThat(HexText.read(row, lines("*\n00000020"))).hasSize(32);
        assertThatThrownBy(() -> HexText.read(row, lines("*")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("the * of a dump");
    }

    @Test
    void aDumpWithAGapIsTakenWholeAndItsFirstGapNamed() throws IOException {
        Lines rest = lines("0020  03\n0040  04\n051801");

        assertThatThrownBy(() -> HexText.read("0000  01 02", rest))
                .isInstanceOf(BadInput.class)
                .hasMessage("the dump goes on at offset 0020 after 2 octets");
        assertThat(rest.take()).isEqualTo("051801");
    }
}
