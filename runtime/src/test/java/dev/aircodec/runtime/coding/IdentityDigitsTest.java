package dev.aircodec.runtime.coding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Wire;
import org.junit.jupiter.api.Test;

/** TS 24.008 10.5.1.4. */
class IdentityDigitsTest {
    private final Coded imsi = new Coded("IMSI");

    @Test
    void theFirstOctetHasADigitTheParityAndTheType() {
        imsi.codes("262011234567890", "29 26 10 21 43 65 87 09");
        imsi.codes("262011", "21 26 10 f1");
    }

    @Test
    void refusesAnotherTypeAMissingFillerAndNoDigits() {
        assertThat(Wire.gsm().decodeError("IMSI", "2a 26")).hasMessageContaining("type 1");
        assertThat(Wire.gsm().decodeError("IMSI", "21 26")).hasMessageContaining("filler");
        assertThat(imsi.refusalOf("")).hasMessageContaining("no digits");
    }
}
