package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Octets that are worked out from TS 44.018, and the values that they stand for. */
class RadioResourceValuesTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L3Downlink      | 06381001aa               | "C/R":false,"Not first segment":false,"Not last segment":true
            L3Downlink      | 06382001aa               | "C/R":false,"Not first segment":true,"Not last segment":false
            L3Downlink      | 06384001aa               | "C/R":true,"Not first segment":false,"Not last segment":false
            L3Downlink      | 0613100104               | "No GERAN Iu mode classmark change":true
            L3Downlink      | 062a81                   | "On RACH":true
            L3Downlink      | 060d007b01c0             | "Configuration":12
            L3Downlink      | 06104fe24f41030420050a30 | "Threshold 1":10,"Hysteresis 1":3
            L3Downlink      | 06140800140000006d02     | "CS TSC set":2
            L3Downlink      | 066601aa02bbcc           | "CN to MS transparent information":{"Octets":"bbcc"}
            L3Uplink        | 0611033319a201f0b3       | "CKSN":
            L3Uplink        | 064a0000000105000000200b | "Multiple TBF":1
            GprsInformation | 0400c000000102aabb       | "LLC PDU":"aabb"
            IaRestOctets    | 2b                       | "Compressed inter RAT HO info":0
            IaRestOctets    | 0b                       | "Compressed inter RAT HO info":1
            Si3RestOctets   | 2b2b2b2b                 | "3G early classmark sending allowed":false
            Si3RestOctets   | 292b2b2b                 | "3G early classmark sending allowed":true
            Si18RestOctets  | 0021aa3f0102             | "Continued":[{"Protocol":1,"Octets":"0102"}]
            P1RestOctets    | 2b25ab                   | "Positioning events":2,"Enhanced coverage allowed":3
            P3RestOctets    | 2b1d4b                   | "PEO cell group":{"Identifier":6,"Change mark":2}
            P2RestOctets    | 29580000042b             | "Notified":[{"MBMS service":{"Service ID":1}}]
            RrShortDownlink | 04000000000061           | "Priority uplink access":0,"Emergency":0
            """)
    void theBitsAreWhereTheStandardHasThem(String type, String hex, String json) throws ReflectiveOperationException {
        GsmMessage message = Class.forName("dev.aircodec.gsm." + type)
                .asSubclass(GsmMessage.class)
                .getConstructor()
                .newInstance();
        decode(hex, message);

        assertThat(Json.write(message)).contains(json);
        assertThat(HEX.formatHex(codec.encode(message))).isEqualTo(hex);
    }

    @Test
    void anAmrConfigurationOfTwoModesEndsAfterItsHysteresis() {
        var amr = new MultiRateConfiguration()
                .setSpeechVersion(1)
                .setNscb(false)
                .setIcmi(false)
                .setStartMode(0)
                .setSetOfCodecModes(5)
                .setThreshold1(11)
                .setHysteresis1(3);

        assertThat(HEX.formatHex(codec.encode(amr))).isEqualTo("20050b30");
        assertThat(amr.getThreshold1InDb()).isEqualTo(5.5);
    }

    @Test
    void noNeighboursAreToldFromNoListOfThem() {
        var none = decode("36360000000000000000000000000000", new MeasurementResults());
        var notAvailable = decode("363601c0000000000000000000000000", new MeasurementResults());

        assertThat(none.hasNoNeighbours()).isTrue();
        assertThat(notAvailable.hasNoNeighbours()).isFalse();
        assertThat(notAvailable.getNeighbours().isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, -111", "1, -110", "54, -57", "63, -48"})
    void aLevelIsInDbm(int level, long dbm) {
        assertThat(new MeasurementResults().setRxlevFull(level).getRxlevFullInDbm())
                .isEqualTo(dbm);
    }

    @ParameterizedTest
    @CsvSource({"0, 39", "5, 33", "19, 5", "31, 5"})
    void aPowerLevelIsInDbm(int level, long dbm) {
        assertThat(new PowerCommand().setPowerLevel(level).getPowerLevelInDbmGsm900())
                .isEqualTo(dbm);
    }

    @ParameterizedTest
    @CsvSource({"0", "51", "1325", "20000", "42431"})
    void aStartingTimeIsAFrameNumber(int frame) {
        var time = new StartingTime().setT1Prime(frame / 1326).setT3(frame % 51).setT2(frame % 26);
        var packet = new GprsDownlinkAssignment().setTbfStartingTime(frame / 1326 << 11 | frame % 51 << 5 | frame % 26);

        assertThat(time.getFrameNumber()).isEqualTo(frame);
        assertThat(packet.getTbfStartingTimeInFrames()).isEqualTo(frame);
    }

    @Test
    void aHandoverNamesItsCarrierAndChannel() {
        var command = decode("062b6a4f5ae24f0505660f", new L3Downlink()).getHandoverCommand();

        assertThat(command.getCellDescription().getBcchArfcn()).isEqualTo(335);
        assertThat(command.getFirstChannelAfterTime().getChannelTypeAndTdmaOffset())
                .isEqualTo(ChannelDescription.CHANNEL_TYPE_AND_TDMA_OFFSET_SDCCH_8_3);
        assertThat(command.getModeOfTheSecondChannelText()).isEqualTo("data 6000 on a second channel");
    }

    @Test
    void packetFieldsHaveTheirUnits() {
        var assignment = new GprsDownlinkAssignment()
                .setTlli(0xc0001234L)
                .setAlpha(7)
                .setGamma(13)
                .setEgprsWindowSize(4);
        var options = new GprsCellOptions().setT3168(3).setT3192(4).setDrxTimerMax(4);

        assertThat(assignment.getTlliText()).isEqualTo("0xc0001234");
        assertThat(assignment.getAlphaMeaning()).isEqualTo(0.7);
        assertThat(assignment.getGammaInDb()).isEqualTo(26);
        assertThat(assignment.getEgprsWindowSizeInBlocks()).isEqualTo(192);
        assertThat(options.getT3168InMs()).isEqualTo(2000);
        assertThat(options.getT3192InMs()).isEqualTo(80);
        assertThat(options.getDrxTimerMaxInSeconds()).isEqualTo(8);
    }

    @Test
    void aCodeThatIsNoNumberHasNone() {
        var selection = new SelectionParameters().setTemporaryOffset(7).setPenaltyTime(2);

        assertThat(selection.hasTemporaryOffsetInDb()).isFalse();
        assertThat(selection.getPenaltyTimeInSeconds()).isEqualTo(60);
    }

    @Test
    void aPacketAssignmentIsAmongTheContents() {
        var rest = new IaRestOctets();
        rest.getMutableContents()
                .getMutableGprs()
                .getMutableAssignment()
                .getMutableDownlink()
                .setTlli(1);

        assertThat(HEX.formatHex(codec.encode(rest))).startsWith("d00000001");
    }

    private <T extends GsmMessage> T decode(String hex, T message) {
        codec.decode(HEX.parseHex(hex), message);
        return message;
    }
}
