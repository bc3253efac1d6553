package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.sample.tables.Report;
import dev.aircodec.testkit.Allocation;
import dev.aircodec.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeaningsTest {
    @Test
    void giveNumbersAndConstants() {
        Report report =
                new Report().setRxlevServing(54).setArfcnHigh(1).setArfcnLow(79).setMode(Report.MODE_DEDICATED);

        assertThat(report.getRxlevServingInDbm()).isEqualTo(-57);
        assertThat(report.getArfcn()).isEqualTo(335);

        assertThat(report.getMode()).isEqualTo(1);
        assertThat(report.setRate(2).getRateInKbitPerSecond()).isEqualTo(14.4);
        assertThat(report.getMutableNeighbours().add().setRxlev(1).getRxlevInDbm())
                .isEqualTo(-110);
        assertThat(Allocation.whenWarm(report::getArfcn)).isZero();
    }

    @Test
    void notEveryValueIsANumber() {
        Report report = new Report().setRxlevServing(0).setRate(3).setArfcnLow(1);

        assertThat(List.of(report.hasRxlevServingInDbm(), report.hasRateInKbitPerSecond(), report.hasArfcn()))
                .containsOnly(false);
        assertThatThrownBy(report::getRxlevServingInDbm).hasMessageContaining("means 'below -110 dBm'");
    }

    @Test
    void giveText() {
        Report report = new Report().setIdentity(0xC0000001).setWords(new byte[] {0, 'h', 0, 'i'});

        assertThat(report.getIdentityText()).isEqualTo("0xc0000001");
        assertThat(report.getWordsText()).isEmpty();
        assertThat(report.setAlphabet(new byte[] {8}).getWordsText()).isEqualTo("hi");
    }

    @Test
    void whatWasStoredAsSpareBitsIsSentAsItWas() {
        String stored = """
    {"RXLEV serving":0,"ARFCN high":0,"ARFCN low":0,"Mode":0,"Rate":0,"$spare":10,"Identity":0,"Alphabet":"00",
     "Neighbours":[{"RXLEV":0},{"RXLEV":0}],"Words":""}""";
        GsmCodec codec = new GsmCodec();
        byte[] octets = codec.encode(Json.read(stored, new Report()));
        Report received = new Report();
        codec.decode(octets, received);

        assertThat(octets[2]).isEqualTo((byte) 0x0a);
        assertThat(Json.write(received)).contains("\"$spare left\":2,\"Urgent\":true,\"Level\":0");
    }
}
