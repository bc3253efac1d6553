package dev.aircodec.text;

import static dev.aircodec.text.Samples.empty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeTest {
    private static String tree(String type, String hex, boolean coloured) {
        return FieldsTest.fieldsOf(type, hex, Nesting.NONE).tree(HexFormat.of().parseHex(hex), coloured);
    }

    @Test
    void givesEachFieldItsOffsetBitsAndValue() {
        assertThat(tree("Counted", "a9", false).lines())
                .containsExactly(
                        "Counted",
                        "     0  10                  Count: 2",
                        "     2                      Slot",
                        "     2  101                   [0]: 5",
                        "     5  001                   [1]: 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cell    | 81fc         | level: 15 (max)
            Huge    | 0101         | : 1 (one)
            Days    | a0           | '101'B (mon, wed)
            Mask    | 1240         | '0001001001'B (73)
            Colour  | 40           | : green
            Name    | 026869       | : "hi"
            Octets  | 212340       | 0010000100100011...
            Octets  | 212340       | '1234'H
            Report  | 8008080c00   | Report (with unknown-0
            Target  | 800112       | '12'H)
            Guarded | 7f           | Guarded (ERROR BRANCH "Address error")
            Spared  | 0413         | Spared (with unknown-tail '00010011'B)
            READING | 0e01073001ff | UNKNOWN: 3001ff
            """)
    void saysWhatAValueMeans(String type, String hex, String shown) {
        assertThat(tree(type, hex, false)).contains(shown);
    }

    @Test
    void coloursAddNothingButEscapes() {
        String coloured = tree("Counted", "a9", true);

        assertThat(coloured).startsWith("\u001b[1mCounted\u001b[0m\n").contains("\u001b[36m5\u001b[0m");
        assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(tree("Counted", "a9", false));
    }

    @Test
    void printsNoControlCodeOfAMessage() {
        assertThat(tree("Name", "011b", false)).contains("\\u001B").doesNotContain("\u001b");
    }

    @Test
    void showsWhatCameBeforeAFaultAndMarksIt() {
        // 01 count, 11 presence, 00000111 id, 0011 level, and no bit for barred.
        byte[] cut = {0x70, 0x73};
        Message cells = empty("Cells");
        FieldOffsets offsets = new FieldOffsets().keepPartialMessage();
        Codec<Message> codec = Contents.codecOf(cells);
        codec.recordOffsets(offsets);

        assertThat(codec.tryDecode(cut, cells)).isFalse();
        assertThat(Fields.of(cells, offsets, Nesting.NONE).tree(cut, false, codec.lastError()))
                .containsSubsequence(
                        "id: 7", "level: 3", "\n    16  ", "[0].barred\n        ^ the input ends too soon");
    }
}
