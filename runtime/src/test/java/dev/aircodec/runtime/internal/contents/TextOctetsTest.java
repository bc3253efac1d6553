package dev.aircodec.runtime.internal.contents;

import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import dev.aircodec.runtime.internal.ber.BerReader;
import dev.aircodec.runtime.internal.ber.BerWriter;
import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextOctetsTest {
    @ParameterizedTest
    @CsvSource({"0, UTF-8", "2, UTF-16BE", "4, UTF-32BE"})
    void agreesWithTheCharsetsOfTheJdk(int width, String charset) {
        String text = "a\u007f\u0080\u07ff\u0800\uffff\ud800\udc00\udbff\udfff";
        String hex = HexFormat.of().formatHex(text.getBytes(Charset.forName(charset)));
        assertThat(encode(rule(width, "..", ".."), text)).isEqualTo(hex);
        assertThat(decode(rule(width, "..", ".."), hex)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 80",
        "0, c080",
        "0, c2",
        "0, c241",
        "0, eda080",
        "0, f4908080",
        "0, f888808080",
        "2, 00",
        "4, 80000000"
    })
    void malformedOctetsAreRefused(int width, String hex) {
        assertThat(faultOf(() -> decode(rule(width, "..", ".."), hex)))
                .contains("octet 0 of the string does not start a valid");
    }

    @Test
    void constraintsHoldBothWays() {
        TextOctets rule = rule(1, "65..66", "2");
        assertThat(faultOf(() -> decode(rule, "4143"))).contains("U+0043");
        assertThat(faultOf(() -> encode(rule, "AC"))).contains("U+0043");
        assertThat(faultOf(() -> decode(rule, "41"))).endsWith("the size 1 is outside 2");
        assertThat(faultOf(() -> encode(rule, "A"))).endsWith("the size 1 is outside 2");
        assertThat(faultOf(() -> encode(rule(0, "..", ".."), "\ud800"))).contains("U+D800");
    }

    private static TextOctets rule(int width, String alphabet, String sizes) {
        return new TextOctets(width, Ranges.parse(alphabet), Ranges.parse(sizes));
    }

    private static String encode(TextOctets rule, String text) {
        OctetString contents = octets("ff");
        rule.encode(new BerWriter(), new Text().set(text), contents, "f");
        return contents.toHex();
    }

    private static String decode(TextOctets rule, String hex) {
        Text text = new Text().set("stale");
        rule.decode(new BerReader(), octets(hex), text, 0, "f");
        return text.toString();
    }
}
