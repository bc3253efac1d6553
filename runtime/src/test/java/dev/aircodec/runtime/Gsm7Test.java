package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 23.038 6.1.2 and 6.2.1. */
class Gsm7Test {
    @ParameterizedTest
    @CsvSource({
        "'', '', 0",
        "hello, e8329bfd06, 5",
        "12345678, 31d98c56b3dd70, 8",
        "@, 00, 1",
        "' ', 20, 1",
        "\u20ac, 9b32, 2"
    })
    void packsSeptetsFromTheLowBitOn(String text, String hex, int septets) {
        OctetString packed = octets("ff");
        assertThat(Gsm7.pack(text, packed)).isEqualTo(septets);
        assertThat(packed.toHex()).isEqualTo(hex);
        Text back = new Text().set("stale");
        assertThat(Gsm7.unpack(packed, septets, back)).isTrue();
        assertThat(back).hasToString(text);
    }

    @Test
    void anUnknownEscapeShowsTheCharacterOfTheMainTable() {
        Text text = new Text();
        assertThat(Gsm7.unpack(octets("9b20"), 2, text)).isFalse();
        assertThat(text).hasToString("A");
        assertThat(Gsm7.unpack(octets("1b"), 1, text)).isFalse();
        assertThat(text).hasToString(" ");
    }

    @Test
    void aCarriageReturnFillsSevenSpareBitsOfUssd() {
        assertThat(Gsm7.packUssd("1234567", new OctetString()).toHex()).isEqualTo("31d98c56b3dd1a");
        assertThat(Gsm7.unpackUssd(octets("31d98c56b3dd1a"))).isEqualTo("1234567");
        assertThat(Gsm7.packUssd("1234567\r", new OctetString()).toHex()).isEqualTo("31d98c56b3dd1a0d");
        for (String text : List.of("", "*100#", "12345678")) {
            assertThat(Gsm7.unpackUssd(Gsm7.packUssd(text, new OctetString()))).isEqualTo(text);
        }
    }

    @Test
    void aForeignCharacterChangesNothing() {
        OctetString target = octets("ab");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Gsm7.pack("a`", target))
                .withMessageEndingWith("U+0060");
        assertThat(target.toHex()).isEqualTo("ab");
    }
}
