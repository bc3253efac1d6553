package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.bitfield.BitFieldScript;
import dev.aircodec.text.bitfield.BitTemplate;
import org.junit.jupiter.api.Test;

class TemplateAssertionsTest {
    @Test
    void listsEachFieldThatDiffersOnItsOwnLine() {
        Message cell = value("Cell", "{ id 7, level 3 }");

        assertThatCode(() -> TemplateAssertions.assertMatches("{ id (1..9), ... }", cell))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> TemplateAssertions.assertMatches("{ id 8 }", cell))
                .isInstanceOf(AssertionError.class)
                .hasMessage("Cell does not match:\n  id: expected 8, received 7\n  level: expected OMIT, received 3");
    }

    @Test
    void namesTheMessageOfAScript() {
        BitTemplate status = BitFieldScript.parse("""
                MSG3_BEGIN(status) IE(cause) MSG3_END(status)
                IE_BEGIN(cause) BF(4, 6, ACT_CHECK, high, SILENT) BF(4, 0, ACT_NOP, low, SILENT) IE_END(cause)
                """).messages().get(0);

        assertThatCode(() -> TemplateAssertions.assertMatches(status, new byte[] {0x6f}))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> TemplateAssertions.assertMatches(status, new byte[] {0x70}))
                .isInstanceOf(AssertionError.class)
                .hasMessage("status does not match:\n  cause.high: expected '0110'B, received '0111'B");
    }
}
