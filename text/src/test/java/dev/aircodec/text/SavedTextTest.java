package dev.aircodec.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8                | 61c3a9
            UTF-8 with a mark    | efbbbf61c3a9
            UTF-16LE             | 6100e900
            UTF-16LE with a mark | fffe6100e900
            UTF-16BE             | 006100e9
            UTF-16BE with a mark | feff006100e9
            Windows-1252         | 61e9
            """)
    void recognisesTheEncoding(String name, String hex) {
        assertThat(SavedText.decode(HexFormat.of().parseHex(hex))).as(name).isEqualTo("a\u00e9");
    }

    @Test
    void takesFilesTooShortForAMark() {
        assertThat(SavedText.decode(new byte[0])).isEmpty();
        assertThat(SavedText.decode(new byte[] {'a'})).isEqualTo("a");
    }

    @Test
    void readsTheCurlyQuotesOfWindows(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.txt"), HexFormat.of().parseHex("936194"));

        assertThat(SavedText.read(file)).isEqualTo("\u201ca\u201d");
    }
}
