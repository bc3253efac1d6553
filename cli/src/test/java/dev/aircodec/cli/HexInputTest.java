package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexInputTest {
    private static final String BLOCK = "49061b123462f2100102490305274540e504003d6b2b2b";

    @TempDir
    Path folder;

    private Call decode(byte[] input) {
        return Call.of(folder, input, "decode", "--type", "L3-Broadcast", "--format", "json", "--input", "-");
    }

    private Call decode(String input) {
        return decode(input.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<String> forms() {
        return Stream.of(
                BLOCK.replaceAll("..", "$0 "),
                BLOCK.replaceAll("..(?!$)", "$0:").toUpperCase(Locale.ROOT),
                "0x" + BLOCK,
                BLOCK.replaceAll("..", "\\\\x$0"),
                "{ " + BLOCK.replaceAll("0?(.)(?=(..)*$)|(..)", "0x$1$3, ") + "};",
                "\u2018" + BLOCK.replaceAll("...", "$0\u00a0") + "\u2019H",
                "# caf\u00e9\r\r" + BLOCK + " // SI 3\r",
                "0000   49 06 1b 12 34 62 f2 10 01 02 49 03 05 27 45 40   I...4b....I..'E@\n0010   e5 04 00 3d 6b 2b 2b                              ab =k++",
                "00000000  49 06 1b 12 34 62 f2 10  01 02 49 03 05 27 45 40  |I...4b....I..'E@|\n00000010  e5 04 00 3d 6b 2b 2b     |...=k++|\n00000017",
                "00000000: 4906 1b12 3462 f210 0102 4903 0527 4540  I...4b....I..'E@\n00000010: e504 003d 6b2b 2b                        ...=k++");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameMessage(String text) {
        assertThat(decode(text + "\n" + text))
                .isEqualTo(decode(BLOCK + "\n" + BLOCK))
                .extracting(Call::status)
                .isEqualTo(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void soDoesEveryCharacterSet(String charset) {
        assertThat(decode(("# \u00e9\r\n\u00a0" + BLOCK).getBytes(Charset.forName(charset))))
                .isEqualTo(decode(BLOCK));
    }

    @Test
    void soDoRawOctets() {
        assertThat(decode(HexFormat.of().parseHex(BLOCK))).isEqualTo(decode(BLOCK));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            49 6 1b 1                        | '6' has an odd number of hex digits
            0000 49 06 1b                    | '0000' may be an offset or octets
            0000  49 06~0020  1b 12          | the dump goes on at offset 0020 after 2 octets
            """)
    void whatIsAmbiguousIsNamed(String text, String error) {
        assertThat(decode(text.replace('~', '\n')).out()).contains(error).hasLineCount(1);
    }
}
