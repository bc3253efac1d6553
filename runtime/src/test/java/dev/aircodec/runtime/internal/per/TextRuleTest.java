package dev.aircodec.runtime.internal.per;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.bits.Storage;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** X.691 30. */
class TextRuleTest {
    private static final Form<String> VISIBLE = string("32..126", 0, Form.ANY);

    @Test
    void charactersTakeSevenBitsOrAnOctet() {
        String text = "The quick brown fox";
        string("0..127", 19, 19).codes(text, codes(text, 7), "| " + codes(text, 8));
        string("0..127", 4, 4).codes("\0\0\0\1", binary(1, 28), "| x00000001");
        for (int length = 0; length <= text.length(); length++) {
            String part = text.substring(0, length);
            VISIBLE.codes(part, binary(length, 8) + codes(part, 7), "| " + binary(length, 8) + codes(part, 8));
        }
    }

    @Test
    void charactersAreIndexedIfTheirCodesDoNotFit() {
        string("32,48..57", 3, 3).codes(" 09", "x01a");
        string("65,67..68,71..72", 3, 3).codes("ADH", "000 010 100", "x024");
        string("65", 2, 2).codes("AA", "", "00");
        string("0", 2, 2).codes("\0\0", "", "00");
        string("0,65", 2, 2).codes("\0A", "01");
    }

    @Test
    void stringsAreAlignedFromTwoOctetsOnUnlessFixedAtTwo() {
        string("48..57", 4, 4).codes("1234", "x1234");
        string("48..57", 5, 5).codes("12345", "| x12345");
        string("48..57", 0, 3).codes("1", "01 x1");
        string("48..57", 0, 4).codes("1", "001 | x1");
        string("48..57", 0, 4).codes("", "000");
    }

    @Test
    void wideCharacters() {
        string("0..255", 0, 7).codes("\u00e9abc\u00ff", "101 | xe9616263ff");
        string("0..255", 8, 8).codes("abcdefgh", "| x6162636465666768");
        string("0..65535", 0, 3).codes("\u20ac\ud83d", "10 | x20acd83d");
        Form<String> universal = string("0..4294967295", 0, 3);
        universal.codes("\ud83d\ude00a", "10 | x0001f600 x00000061");
        universal.codes("\udbff\udfff", "01 | x0010ffff");
        assertThat(universal.unalignedFault("01 x00110000")).startsWith("f@3: the character U+110000");
        assertThat(universal.refusalOf("\ud83d")).contains("U+D83D");
    }

    @Test
    void fragmentsCountCharacters() {
        String block = "abcdefgh".repeat(2048);
        VISIBLE.codes(
                block + "vwxyz",
                "xc1 " + codes(block, 7) + " x05 " + codes("vwxyz", 7),
                "| xc1 " + codes(block, 8) + " x05 " + codes("vwxyz", 8));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 8})
    void aCharacterOutsideTheAlphabetIsFoundAnywhere(int index) {
        String text = "a".repeat(index) + "\n" + "a".repeat(8 - index);
        String reason = "f@" + (9 + 7 * index) + ": the character U+000A is not in the permitted alphabet";
        for (Form<String> form : List.of(VISIBLE, string("0,32..126", 0, Form.ANY))) {
            assertThat(form.refusalOf(text)).isEqualTo(reason);
            assertThat(form.unalignedFault("x09 " + codes(text, 7))).isEqualTo(reason);
        }
        assertThat(VISIBLE.refusalOf(text.replace('\n', '\u0141'))).contains("U+0141");
    }

    @Test
    void refusals() {
        assertThat(string("48..57", 1, 1).unalignedFault("xa"))
                .isEqualTo("f@1: the alphabet has no character of index 10");
        assertThat(VISIBLE.unalignedFault("x02 1100001 110")).startsWith("f@16: the input ends too soon");
        Form<String> gaps =
                Form.text(aligned -> TextRule.knownMultiplier("48..57", "48..57", 1, 3, false, "1,3", aligned));
        gaps.codes("123", "10 x123");
        assertThat(gaps.refusalOf("12")).isEqualTo("f@1: the size 2 is outside 1 | 3");
        assertThat(gaps.unalignedFault("01 x12")).isEqualTo("f@1: the size 2 is outside 1 | 3");
    }

    @Test
    void aFragmentDoesNotSplitASupplementaryCharacter() {
        string("0..4294967295", 0, Form.ANY)
                .codes("\ud83d\ude00".repeat(16384) + "a", "| xc1 " + "x0001f600 ".repeat(16384) + "x01 x00000061");
    }

    @Test
    void charactersWithoutBitsCountAgainstTheLimit() {
        TextRule rule = TextRule.knownMultiplier("65", "65", 0, Form.ANY, false, "1..", false);
        PerReader in = new UperReader();
        in.setLimits(Limits.DEFAULT.withMaxListItems(16385));
        Text text = new Text();
        rule.read(load(in, "xc1 x01"), text, "f");
        assertThat(text).hasToString("A".repeat(16385));
        assertThat(faultOf(() -> rule.read(load(in, "xc1 x02"), text, "f"))).endsWith("items that take no bits");
    }

    @Test
    void aLengthAloneClaimsNoStorage() {
        TextRule rule = TextRule.knownMultiplier("0..127", "0..127", 0, Form.ANY, false, "..", false);
        Text text = new Text();
        assertThat(faultOf(() -> rule.read(load(new UperReader(), "xc4 xffff"), text, "f")))
                .contains("ends too soon");
        assertThat(Storage.array(text).length).isLessThan(64);
    }

    @Test
    void otherStringsCountOctets() {
        Form.text(aligned -> TextRule.octets(true, "..", "2")).codes("a\u20ac", "| x04 x61e282ac");
        Form.text(aligned -> TextRule.octets(false, "0..255", "..")).codes("\u00e9", "| x01e9");
    }

    private static String codes(String text, int width) {
        return text.chars().mapToObj(c -> binary(c, width)).collect(Collectors.joining());
    }

    private static Form<String> string(String alphabet, int min, int max) {
        return Form.text(aligned -> TextRule.knownMultiplier(alphabet, alphabet, min, max, false, "..", aligned));
    }
}
