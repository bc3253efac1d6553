package dev.aircodec.runtime.coding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 24.008 10.5.4.7. */
class DigitsTest {
    private final Coded number = new Coded("Number");

    @ParameterizedTest
    @CsvSource({"'', ''", "1, f1", "1234, 2143", "12345, 2143f5", "*#abc0, badc0e"})
    void theFirstDigitIsTheLowHalf(String text, String hex) {
        number.codes(text, hex);
    }

    @Test
    void aMisplacedFillerIsKept() {
        assertThat(number.relayed("f1 32")).isEqualTo("1f23");
    }

    @Test
    void refusesWhatWouldNotComeBack() {
        assertThat(number.refusalOf("1+")).hasMessageContaining("U+002B");
        assertThat(number.refusalOf("1f")).hasMessageContaining("U+0066");
    }
}
