package dev.aircodec.nas.sms;

import static dev.aircodec.nas.sms.Tpdus.TIME;
import static dev.aircodec.nas.sms.Tpdus.assertEncodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.gsm.L3Downlink;
import dev.aircodec.gsm.Rpdu;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.testkit.Allocation;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TpduViewTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();
    private final TpduView view = new TpduView();

    @Test
    void theManualReadsAText() {
        var tpdu = new SmsDownlink();
        codec.decode(HEX.parseHex("0404912143000042209231509040" + "05e8329bfd06"), tpdu);
        SmsDeliver deliver = tpdu.getSmsDeliver();

        assertThat(deliver.getUserData().getText()).hasToString("hello");
        assertThat(deliver.getOriginatingAddress().getDigits()).hasToString("1234");
        assertThat(deliver.getServiceCentreTimeStampText()).isEqualTo("2024-02-29 13:05:09 +01:00");
    }

    @Test
    void theManualReadsATextFromACpData() {
        byte[] octets = Tpdus.octets("09 01 1c 01 07 03916587 00 14 04 04912143 00 00" + TIME + "05e8329bfd06");

        var message = new L3Downlink();
        codec.decode(octets, message);
        var view = new TpduView();
        view.decode(message.getCpData().getUserData().getRpdu());

        assertThat(view.getDownlink().getSmsDeliver().getUserData().getText()).hasToString("hello");
    }

    @Test
    void theManualBuildsASubmit() {
        var tpdu = new SmsUplink();
        SmsSubmit submit = tpdu.getMutableSmsSubmit().setMessageReference(1).setRelativeValidityPeriod(167);
        submit.getMutableDestinationAddress()
                .setTypeOfNumber(Address.TYPE_OF_NUMBER_INTERNATIONAL)
                .setDigits("12025550123");
        UserData data = submit.getMutableUserData().setText("Hi");
        data.getMutableHeader()
                .add()
                .getMutableConcatenation()
                .setReference(7)
                .setTotalParts(2)
                .setPartNumber(1);
        byte[] octets = codec.encode(tpdu);

        var rpdu = new Rpdu();
        rpdu.getMutableRpData()
                .setMessageReference(5)
                .getMutableDestinationAddress()
                .getMutableNumber()
                .setDigits("5678");
        new TpduView().encode(tpdu, rpdu);

        String expected = "51 01 0b912120550521f3 00 00 a7 09 050003070201 9069";
        assertThat(octets).isEqualTo(Tpdus.octets(expected));
        assertEncodes(rpdu, "00 05 00 03816587 16" + expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            00 01 00 00 07 01010081000000,                true
            01 01 00 00 0d 04008100004220923150904000,    false
            02 01 41 02 0000,                             true
            02 01 41 04 00 81 00 7f,                      true
            03 01 41 09 0100 42209231509040,              false
            03 01 41 0a 018000 42209231509040,            false
            04 01 01 16 41 03 00d300,                     true
            05 01 01 15 41 0a 01c500 42209231509040,      false
            """)
    void eachRpMessageGivesItsTpduAndTakesItBack(String hex, boolean uplink) {
        Rpdu rpdu = rpdu(hex);
        Runnable both = () -> {
            view.decode(rpdu);
            if (uplink) {
                view.encode(view.getUplink(), rpdu);
            } else {
                view.encode(view.getDownlink(), rpdu);
            }
        };

        assertThat(view.decode(rpdu)).isTrue();
        assertThat(view.isUplink()).isEqualTo(uplink);
        assertThat(Allocation.whenWarm(both)).isZero();
        assertEncodes(rpdu, hex);
    }

    @Test
    void theRpMessageSaysWhetherAReportHasACause() {
        view.decode(rpdu("02 01 41 04 00 81 00 7f"));
        assertThat(view.getUplink().getSmsDeliverReport().hasFailureCause()).isFalse();
        assertThat(view.getUplink().getSmsDeliverReport().getProtocolIdentifier())
                .isEqualTo(0x7f);

        view.decode(rpdu("04 01 01 16 41 03 00 01 00"));
        assertThat(view.getUplink().getSmsDeliverReport().getFailureCause()).isEqualTo(0xff);
        assertThat(view.getUplink().getSmsDeliverReport().hasProtocolIdentifier())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"02 01", "03 01 41 00", "05 01 01 15", "06 01"})
    void anRpMessageWithoutATpduLeavesNoneOfAnEarlierOne(String hex) {
        view.decode(rpdu("02 01 41 02 0000"));

        assertThat(view.decode(rpdu(hex))).isFalse();
        assertThat(view.getUplink().hasSmsDeliverReport()).isFalse();
    }

    @Test
    void aBadTpduIsAnError() {
        assertThatThrownBy(() -> view.decode(rpdu("00 01 00 00 03 010105"))).isInstanceOf(DecodeException.class);
    }

    private Rpdu rpdu(String hex) {
        Rpdu rpdu = new Rpdu();
        codec.decode(Tpdus.octets(hex), rpdu);
        return rpdu;
    }
}
