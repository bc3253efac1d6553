package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gsm7AlphabetTest {
    private final OctetString packed = new OctetString();
    private final Text text = new Text();

    @ParameterizedTest
    @CsvSource({"0, Hi, c834", "1, Hi, 9069", "6, A, 4010", "3, '', 00"})
    void textStartsAfterItsFillBits(int fill, String value, String hex) {
        assertThat(Gsm7Alphabet.DEFAULT.pack(value, fill, packed)).isEqualTo(value.length());
        assertThat(HexFormat.of().formatHex(packed.toByteArray())).isEqualTo(hex);
        assertThat(Gsm7Alphabet.DEFAULT.unpack(packed, fill, value.length(), text))
                .isTrue();
        assertThat(text).hasToString(value);
    }

    @Test
    void aCharacterOfBothTablesIsSentWithoutAnEscape() {
        Gsm7Alphabet turkish = Gsm7Alphabet.DEFAULT.withCharacters("\u20ac", 0x04);
        Gsm7Alphabet.DEFAULT.pack("\u20ac", 0, packed);

        assertThat(turkish.unpack(packed, 0, 2, text)).isFalse();
        assertThat(turkish.pack(text, 0, packed)).isEqualTo(1);
        assertThat(packed.toByteArray()).containsExactly(0x04);
        assertThat(turkish.canEncode('\u00e8')).isFalse();
    }

    @Test
    void badArgumentsAreRefused() {
        assertThat(Gsm7Alphabet.DEFAULT.canEncode('\uffff')).isFalse();
        assertThatThrownBy(() -> Gsm7Alphabet.DEFAULT.withExtensions("ab", 1)).hasMessageContaining("as many codes");
        assertThatThrownBy(() -> Gsm7Alphabet.DEFAULT.unpack(packed, 0, 1, text))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }
}
