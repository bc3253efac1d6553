package dev.aircodec.runtime.coding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TS 24.008 10.5.3.5a. */
class NetworkNameTest {
    private final Coded packed = new Coded("Packed name");

    @ParameterizedTest
    @CsvSource({"hello, 05 e8329bfd06", "1234567, 07 31d98c56b3dd00", "12345678, 00 31d98c56b3dd70"})
    void theSpareBitsAreCounted(String text, String hex) {
        packed.codes(text, hex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"00 41", "01 c1", "02 9b20"})
    void aWrongCountSpareBitsAndUnknownEscapesAreKept(String hex) {
        assertThat(packed.relayed(hex)).isEqualTo("A");
    }

    @Test
    void aForeignCharacterNeedsUcs2() {
        assertThat(packed.refusalOf("a\u0416")).hasMessageContaining("U+0416");
        new Coded("Wide name").codes("a\u0416", "0061 0416");
    }
}
