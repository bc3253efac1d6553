package dev.aircodec.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    @Property(tries = 100)
    void anOffsetHasTheLineAndColumnThatCountingGives(@ForAll @Chars({'a', '\n'}) @StringLength(max = 12) String text) {
        SourceFile file = new SourceFile("m.asn", text);
        int line = 1;
        int column = 1;
        for (int offset = 0; offset <= text.length(); offset++) {
            assertThat(file.at(offset, offset)).hasToString("m.asn:" + line + ":" + column);
            boolean ends = text.startsWith("\n", offset);
            line += ends ? 1 : 0;
            column = ends ? 1 : column + 1;
        }
    }

    @Test
    void lineEndsAreMadeAlikeAndInvisibleCharactersGo() {
        assertThat(new SourceFile("m.asn", "\ufeffa\r\nb\rc\u00add\u00a0e\u001a").text())
                .isEqualTo("a\nb\ncd e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theEncodingIsFoundWithoutAByteOrderMark(String charset) {
        assertThat(SourceFile.decode("A \u2013 \u00e9".getBytes(Charset.forName(charset))))
                .isEqualTo("A \u2013 \u00e9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"44.018.csn", "specs/44.018.csn", "C:\\specs\\44.018.csn"})
    void theNameHasNoFolders(String path) {
        assertThat(new SourceFile(path, "").name()).isEqualTo("44.018.csn");
        assertThat(new SourceFile(path, "").stem()).isEqualTo("44.018");
    }

    @Test
    void aPlaceInAnExtractPointsIntoItsDocument() {
        List<Origin> origins = List.of(new Origin("rrc.docx", 40, ""), new Origin("rrc.docx", 77, ""));

        assertThat(new SourceFile("m.asn", "a\n b", origins, true).at(3, 4)).hasToString("rrc.docx:77:2");
    }

    @Test
    void caretsKeepTheTabsOfTheirLineAndEndWithIt() {
        assertThat(new SourceFile("m.ie", "a\tbc\nd").at(2, 6).excerpt()).isEqualTo("a\tbc\n \t^^");
    }

    @Test
    void aLongLineIsCutAroundThePlace() {
        List<String> lines = new SourceFile("m.asn", "a".repeat(900) + "X" + "b".repeat(900))
                .at(900, 901)
                .excerpt()
                .lines()
                .toList();

        assertThat(lines.get(0)).hasSizeLessThan(300);
        assertThat(lines.get(0).charAt(lines.get(1).indexOf('^'))).isEqualTo('X');
    }
}
