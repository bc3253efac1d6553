package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.sample.tables.Survey;
import dev.aircodec.testkit.Allocation;
import dev.aircodec.text.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeaningsTest {
    @Test
    void giveNumbersAndConstants() {
        Survey survey =
                new Survey().setRxlevServing(54).setArfcnHigh(1).setArfcnLow(79).setMode(Survey.MODE_DEDICATED);

        assertThat(survey.getRxlevServingInDbm()).isEqualTo(-57);
        assertThat(survey.getArfcn()).isEqualTo(335);

        assertThat(survey.getMode()).isEqualTo(1);
        assertThat(survey.setRate(2).getRateInKbitPerSecond()).isEqualTo(14.4);
        assertThat(survey.getMutableNeighbours().add().setRxlev(1).getRxlevInDbm())
                .isEqualTo(-110);
        assertThat(Allocation.whenWarm(survey::getArfcn)).isZero();
    }

    @Test
    void notEveryValueIsANumber() {
        Survey survey = new Survey().setRxlevServing(0).setRate(3).setArfcnLow(1);

        assertThat(List.of(survey.hasRxlevServingInDbm(), survey.hasRateInKbitPerSecond(), survey.hasArfcn()))
                .containsOnly(false);
        assertThatThrownBy(survey::getRxlevServingInDbm).hasMessageContaining("means 'below -110 dBm'");
    }

    @Test
    void giveText() {
        Survey survey = new Survey().setIdentity(0xC0000001).setWords(new byte[] {0, 'h', 0, 'i'});

        assertThat(survey.getIdentityText()).isEqualTo("0xc0000001");
        assertThat(survey.getWordsText()).isEmpty();
        assertThat(survey.setAlphabet(new byte[] {8}).getWordsText()).isEqualTo("hi");
    }

    @Test
    void whatWasStoredAsSpareBitsIsSentAsItWas() {
        String stored = """
    {"RXLEV serving":0,"ARFCN high":0,"ARFCN low":0,"Mode":0,"Rate":0,"$spare":10,"Identity":0,"Alphabet":"00",
     "Neighbours":[{"RXLEV":0},{"RXLEV":0}],"Words":""}""";
        GsmCodec codec = new GsmCodec();
        byte[] octets = codec.encode(Json.read(stored, new Survey()));
        Survey received = new Survey();
        codec.decode(octets, received);

        assertThat(octets[2]).isEqualTo((byte) 0x0a);
        assertThat(Json.write(received)).contains("\"$spare left\":2,\"Urgent\":true,\"Level\":0");
    }
}
