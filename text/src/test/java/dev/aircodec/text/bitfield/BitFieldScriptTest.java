package dev.aircodec.text.bitfield;

import static dev.aircodec.text.Faults.assertFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.text.TextException;
import dev.aircodec.text.notation.Mismatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitFieldScriptTest {
    private static BitFieldScript script(String fields) {
        return BitFieldScript.parse("MSG3_BEGIN(m) IE(a) MSG3_END(m)\nIE_BEGIN(a)\n" + fields + "\nIE_END(a)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + 2 * 3;             07
            1 << 2 | 1 & 3;        05
            M4(1,0,1,1) ^ 0x0Fu;   04
            010 - -1;              09
            ~0;                    ff
            SUM * 2;               05
            TWICE(SUM);            06
            3 > 2 ? 'A' : 0;       41
            """)
    void evaluatesAsCDoes(String expression, String hex) {
        BitFieldScript script = script("#define SUM 1 + 2 /* no parentheses */\n#define TWICE(x) \\\n (2 * (x))\nBF(8, "
                + expression + ", ACT_CHECK, x, SILENT)");

        assertThat(HexFormat.of().formatHex(script.messages().get(0).octets())).isEqualTo(hex);
    }

    @Test
    void comparesOnlyWhatIsChecked() {
        BitTemplate message = script(
                        "BF(4, 9, ACT_CHECK, kind, \"a, (b)\") BF(2, 1, ACT_SHOW, x, SILENT) BF(2, 0, ACT_NOP, ANONYMOUS, SILENT)")
                .messages()
                .get(0);

        assertThat(message.mask()).containsExactly(0xf0);
        assertThat(message.mismatches(new byte[] {(byte) 0x9f})).isEmpty();
        assertThat(message.mismatches(new byte[] {0x14, 0}))
                .map(Mismatch::toString)
                .containsExactly("a.kind: expected '1001'B, received '0001'B", "expected 1 octets, received 2 octets");
    }

    @Test
    void warnsOfAMisspeltEnd() {
        assertThat(BitFieldScript.parse("IE_BEGIN(cause)\nIE_END(casue)").warnings())
                .containsExactly("line 2, column 8: 'cause' is closed as 'casue'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            BF(8, NONE, ACT_NOP, x, SILENT);      line 3, column 7: expected a number, or a name that #define gives one, found 'NONE'
            BF(8, 1 / 0, ACT_NOP, x, SILENT);     line 3, column 9: this divides by zero
            BF(8, M2(1,2), ACT_NOP, x, SILENT);   line 3, column 12: expected a bit, found 2
            BF(99, 0, ACT_NOP, x, SILENT);        line 3, column 4: a field has 0 to 64 bits, not 99
            BF(8, 0, ACT, x, SILENT);             line 3, column 10: expected ACT_CHECK, ACT_SHOW or ACT_NOP, found 'ACT'
            """)
    void anErrorHasItsPlace(String field, String error) {
        assertThatThrownBy(() -> script(field))
                .isInstanceOf(TextException.class)
                .hasMessage(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @BF(1)                                                | expected IE_BEGIN or MSG3_BEGIN, found 'BF'
            IE_BEGIN(a) @IE(b)                                    | expected BF or IE_END, found 'IE'
            MSG3_BEGIN(m) @                                       | expected IE or MSG3_END, found the end of the text
            IE_BEGIN(a) BF(@-1                                    | a field has 0 to 64 bits, not -1
            MSG3_BEGIN(m) IE(@a) MSG3_END(m)                      | no IE is called 'a'
            MSG3_BEGIN(m) MSG3_END(m) MSG3_BEGIN(@m) MSG3_END(m)  | 'm' is defined twice
            """)
    void aFaultyBlockHasItsPlace(String marked, String error) {
        assertFault(marked, BitFieldScript::parse, error);
    }

    @Test
    void anIeMayBeRepeatedButNotChanged() {
        String field = "BF(8, 1, ACT_CHECK, x, SILENT)";
        String again = field + " IE_END(a) IE_BEGIN(a) ";

        assertThat(script(again + field).messages().get(0).octets()).containsExactly(1);
        assertThatThrownBy(() -> script(again)).hasMessageEndingWith("'a' is defined twice");
    }

    @Test
    void warnsOfBitsThatAreCutOrAdded() {
        BitFieldScript script = script("BF(4, 17, ACT_CHECK, x, SILENT)");

        assertThat(script.messages().get(0).octets()).containsExactly(0x10);
        assertThat(script.warnings())
                .containsExactly(
                        "line 3, column 7: 17 does not fit 4 bits, and is cut to them",
                        "line 1, column 18: 'm' is not whole octets, and is filled with zeros");
    }

    @Test
    void readsAFileAndFindsAMessageByName(@TempDir Path folder) throws IOException {
        String text = "IE_BEGIN(a) BF(64, -2, ACT_CHECK, x, \"b\" \"c\"); IE_END(a) MSG3_BEGIN(m) IE(a) MSG3_END(m)";
        BitFieldScript script = BitFieldScript.read(Files.writeString(folder.resolve("a.bf"), text));

        assertThat(script.message("m").orElseThrow().octets()).asHexString().isEqualTo("FFFFFFFFFFFFFFFE");
        assertThat(script.message("a")).isEmpty();
        assertThat(script.warnings()).isEmpty();
    }
}
