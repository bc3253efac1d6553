package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 24.007 11.2.4 and TS 24.008 clause 8. */
class ReceivingTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final GsmCodec codec = new GsmCodec();
    private final L3Downlink downlink = new L3Downlink();

    /** An ALERTING may have 1c, 1e and 7e, in that order. */
    @ParameterizedTest
    @CsvSource({
        "83 01 55 02 aa bb 1e 02 e2 88, UNKNOWN, true",
        "83 01 f5 1e 02 e2 88, UNKNOWN, true",
        "83 01 1e 02 e2 88 1e 02 e2 81, REPEATED, true",
        "83 01 7e 01 04 1e 02 e2 88, OUT_OF_ORDER, true",
        "83 01 1e 01 e2, MALFORMED, false",
        "83 01 1e 09 e2 88, MALFORMED, false"
    })
    void anIrregularOptionalIeIsReportedAndKept(String hex, IrregularIe.Problem problem, boolean hasProgress) {
        codec.decode(HEX.parseHex(hex), downlink);
        AlertingDownlink alerting = downlink.getAlerting();

        assertThat(alerting.getFrame().irregularIeCount()).isOne();
        assertThat(alerting.getFrame().getIrregularIe(0).getProblem()).isEqualTo(problem);
        assertThat(alerting.hasProgressIndicator()).isEqualTo(hasProgress);
        assertThat(HEX.formatHex(codec.encode(Json.read(Json.write(downlink), new L3Downlink()))))
                .isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({"83 01 0f 01 00, 96", "83 25, 96", "83 25 02 e0, 96", "83 30, 97", "83 08, 97"})
    void anErrorCarriesItsCause(String hex, int cause) {
        assertThat(codec.tryDecode(HEX.parseHex(hex), downlink)).isFalse();
        assertThat(codec.lastError().getProtocolCause()).hasValue(cause);
    }

    @Test
    void anIeOfALaterReleaseMayBeLonger() {
        byte[] octets = HEX.parseHex("83 01 1e 04 e2 88 12 34");
        codec.decode(octets, downlink);

        assertThat(downlink.getAlerting().hasProgressIndicator()).isTrue();
        assertThat(codec.encode(downlink)).isEqualTo(octets);
    }

    @Test
    void theSecondOfTwoIesWithOneIeiIsNotSentAlone() {
        CallProceeding proceeding = new CallProceeding();
        proceeding.getMutableBearerCapability2();

        assertThatThrownBy(() -> codec.encode(proceeding))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining("Bearer capability 1");
    }
}
