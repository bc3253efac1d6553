package dev.aircodec.text.bitfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.text.TextException;
import dev.aircodec.text.notation.Mismatch;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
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
}
