package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GMM, SM and the capabilities of a mobile, with octets that were worked out from TS 24.008. */
class PacketValuesTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String type) {
        return (GsmMessage) new SpecCatalog().newMessage(type);
    }

    private static byte[] octets(String hex) {
        return HEX.parseHex(hex.replace(" ", ""));
    }

    private <M extends GsmMessage> M decoded(String hex, M message) {
        codec.decode(octets(hex), message);
        return message;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            L3-Downlink | 0802 09 49 01 00f110000101                  | "No follow-on proceed":true
            L3-Downlink | 0809 00 49 00f110000101                     | "No follow-on proceed":false
            L3-Downlink | 0809 80 49 00f110000101                     | "No follow-on proceed":true
            L3-Downlink | 0809 00 49 00f110000101 660104              | "Extended PCO":true,"Enhanced coverage restricted":false
            L3-Downlink | 0809 00 49 00f110000101 660102              | "Extended PCO":false,"Enhanced coverage restricted":true
            L3-Downlink | 0809 00 49 00f110000101 65020102            | "DCN-ID":{"value":258}
            L3-Downlink | 0802 01 49 01 00f110000101 630362f220       | "CN operator":{"MCC":"262","MNC":"02"}
            L3-Downlink | 0802 01 49 01 00f110000101 d1               | "Emergency numbers permitted":true
            L3-Downlink | 0810 05f400000001 00f110000101 00 65020001  | "DCN-ID":{"value":1}
            L3-Uplink   | 0a49 7b0004 80000d00                        | "Options":[{"Identifier":13,"Contents":""}]
            L3-Uplink   | 0a4a 7b0004 80002300                        | "Options":[{"Identifier":35,"Contents":""}]
            L3-Downlink | 8a4b 7b0007 8000230002abcd                  | "Identifier":35,"Long contents":"abcd"
            L3-Uplink   | 0a4a 5c0a 07000b000c 0100020003             | "Maximum downlink bit rate":12,"Guaranteed unit":1
            PS LCS capability          | 80                           | "MTA-E":true,"MTA-R":false
            PS LCS capability          | 0002                         | "MOTD":true,"MTA-A":false
            UE network capability      | f0f0000000 80                | "Extended PCO":true,"Header compression":false
            UE network capability      | f0f0000000 0020              | "N1 mode":true,"Dual connectivity with NR":false
            MS network capability      | e5e00004                     | "Extended PCO":1,"Enhanced coverage restriction":0
            MS network capability      | e5e00001                     | "Dual connectivity with NR":1
            Access capabilities        | 80 00000000000000 06a0       | "Sync accuracy":10,"EC uplink coverage enhancement":1
            Access capabilities        | 80 00000000000000 0100       | "MTA access security":1,"EC paging indication monitoring":0
            MS radio access capability | 32a59550                     | "GPRS class":10
            """)
    void isReadAndSentAgain(String type, String hex, String members) {
        String json = Json.write(decoded(hex, message(type)));

        assertThat(json).contains(members).doesNotContain("$ies", "$tail");
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(octets(hex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Attach result         | {"Follow-on proceed":true,"Result":1}                      | 90
            MS network capability | {"GIA/7":1,"$tail":{"value":"a0","length":3},"$length":32} | 0000000d
            Access capabilities   | {"PCH monitoring":1,"$tail":{"value":"a0","length":3}}     | 00000000000000000d
            Additional network feature support | {"$spare":1,"SMS via GPRS not supported":false} | 04
            """)
    void jsonOfAnEarlierVersionKeepsItsOctets(String type, String json, String hex) {
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(octets(hex));
    }

    @Test
    void aCapabilityIsClosedUnlessItCameWithoutItsClosingBit() {
        String start = "0808 70 00f110000101";
        RoutingAreaUpdateRequest request = decoded(start + "04 32a59550", new RoutingAreaUpdateRequest());
        assertThat(codec.encode(request)).isEqualTo(octets(start + "04 32a59550"));

        request.setMsRadioAccessCapability(new MsRadioAccessCapability()
                .setAccessTechnologies(request.getMsRadioAccessCapability().getAccessTechnologies()));
        assertThat(codec.encode(request)).isEqualTo(octets(start + "05 32a5955000"));
    }

    @ParameterizedTest
    @CsvSource({
        "3f, 00, 00, 63",
        "40, 00, 00, 64",
        "7f, 00, 00, 568",
        "80, 00, 00, 576",
        "fe, 00, 00, 8640",
        "ff, 00, 00, 0",
        "fe, 01, 00, 8700",
        "fe, 4a, 00, 16000",
        "fe, 4b, 00, 17000",
        "fe, bb, 00, 130000",
        "fe, fa, 00, 256000",
        "fe, fa, 01, 260000",
        "fe, fa, 3e, 510000",
        "fe, fa, a2, 1600000",
        "fe, fa, f6, 10000000"
    })
    void aBitRateTakesInItsExtendedOctets(String first, String extended, String second, long rate) {
        String hex = "23921f 7396 01" + first + "7448 0203 00" + extended + "000000" + second + "000000";
        QualityOfService quality = decoded(hex, new QualityOfService());

        assertThat(quality.getMaximumDownlinkBitRateInKbitPerSecond()).isEqualTo(rate);
        assertThat(quality.getMaximumUplinkBitRateInKbitPerSecond()).isEqualTo(1);
        assertThat(quality.getGuaranteedUplinkBitRateInKbitPerSecond()).isEqualTo(2);
        assertThat(quality.getGuaranteedDownlinkBitRateInKbitPerSecond()).isEqualTo(3);
    }

    @Test
    void aQualityOfServiceHasUnits() {
        QualityOfService quality = decoded("23920a 7397 fe00 7448 ffff", new QualityOfService());

        assertThat(quality.getPeakThroughputInOctetsPerSecond()).isEqualTo(256_000);
        assertThat(quality.getMeanThroughputInOctetsPerHour()).isEqualTo(100_000);
        assertThat(quality.getMaximumSduSizeInOctets()).isEqualTo(1502);
        assertThat(quality.getMaximumUplinkBitRateInKbitPerSecond()).isEqualTo(8640);
        assertThat(quality.hasMaximumDownlinkBitRateInKbitPerSecond()).isFalse();
        assertThat(quality.getResidualBerAsFraction()).isEqualTo(1e-5);
        assertThat(quality.getSduErrorRatioAsFraction()).isEqualTo(1e-4);
        assertThat(quality.getTransferDelayInMs()).isEqualTo(300);
        assertThat(decoded("07000b000c 0100020003", new ExtendedQualityOfService())
                        .getMaximumUplinkBitRateInKbitPerSecond())
                .isEqualTo(11_000_000);
    }

    @ParameterizedTest
    @CsvSource({"000d 04 c0000201, 192.0.2.1", "0010 02 05dc, 1500 octets", "000d 00, ''", "0010 00, ''"})
    void anOptionIsShownByItsIdentifier(String hex, String text) {
        ProtocolConfigurationOptions options = decoded("80" + hex, new ProtocolConfigurationOptions());

        assertThat(options.getOptions().get(0).getContentsText()).isEqualTo(text);
    }

    @Test
    void drxIsInCyclesAndSeconds() {
        DrxParameter drx = decoded("62 75", new DrxParameter());
        ExtendedDrxParameters extended = decoded("b5", new ExtendedDrxParameters());

        assertThat(drx.getSplitPagingCycle()).isEqualTo(352);
        assertThat(drx.getS1DrxCycleInFrames()).isEqualTo(64);
        assertThat(drx.getNonDrxTimerInSeconds()).isEqualTo(16);
        assertThat(extended.getPagingTimeWindowInSeconds()).isEqualTo(12);
        assertThat(extended.getGeranCycleInSeconds()).isEqualTo(48.96);
    }

    @Test
    void codedCapabilitiesAreNumbers() {
        MobileStationClassmark3 classmark = new MobileStationClassmark3()
                .setSmsValue(15)
                .setDtmGprsMultislotClass(2)
                .setExtendedDtmGprsMultislotClass(1)
                .setDtmGprsHighMultislotClass(2)
                .setOffsetRequired(1);

        assertThat(classmark.getSmsValueInMicroseconds()).isEqualTo(2307);
        assertThat(classmark.getDtmGprsClassNumber()).isEqualTo(9);
        assertThat(classmark.getExtendedDtmGprsClassNumber()).isEqualTo(10);
        assertThat(classmark.getHighDtmGprsClassNumber()).isEqualTo(37);
        assertThat(new AccessCapabilities.Dlmc().setMaximumTimeslots(61).getTimeslotCount())
                .isEqualTo(128);
        assertThat(AccessTechnology.Described.TYPE_GSM_1800).isEqualTo(3);
    }
}
