package dev.aircodec.runtime.coding;

import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Samples;
import dev.aircodec.runtime.Wire;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MCC and MNC of TS 24.008 10.5.1.3. */
class PlmnTest {
    @ParameterizedTest
    @CsvSource({"262, 01, 62f210", "310, 415, 135014"})
    void theThirdDigitOfTheMncLiesInTheMcc(String mcc, String mnc, String hex) {
        Wire.gsm().codes(plmn(mcc, mnc), hex);
    }

    @ParameterizedTest
    @CsvSource({"26, 01, MCC", "26x, 01, MCC", "262, 1, MNC", "262, 0123, MNC"})
    void anErrorNamesTheCode(String mcc, String mnc, String path) {
        assertThat(Wire.gsm().encodeError(plmn(mcc, mnc)).getPath()).isEqualTo(path);
    }

    private static Message plmn(String mcc, String mnc) {
        return put(put(Samples.create("PLMN"), "MCC", mcc), "MNC", mnc);
    }
}
