package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values of MM, CC and SS messages, from octets that follow TS 24.008 and TS 24.080. */
class CircuitValuesTest {
    private static final HexFormat HEX = HexFormat.of();

    private final GsmCodec codec = new GsmCodec();

    @ParameterizedTest
    @CsvSource({"80, false", "82, true"})
    void negotiationIsOutOfBandWhenItsBitIsSet(String octet5b, boolean outOfBand) {
        assertThat(bearer("a1b81900" + octet5b).getOutOfBandNegotiation()).isEqualTo(outOfBand);
    }

    @Test
    void theFormerNameOfTheNegotiationBitEncodesAsItDid() {
        String stored = Json.write(downlink("83020405a1b8190082")).replace("Out-of-band", "In-band");

        assertThat(HEX.formatHex(codec.encode(Json.read(stored, new L3Downlink()))))
                .isEqualTo("83020405a1b8190082");
    }

    @ParameterizedTest
    @CsvSource({"d0, false", "d1, true"})
    void aLocationUpdateTellsOfNon3gppEmergencyNumbers(String ie, boolean permitted) {
        LocationUpdatingAccept accept = downlink("050200f1100001" + ie).getLocationUpdatingAccept();

        assertThat(accept.getNon3GppPolicies().getEmergencyNumbersPermitted()).isEqualTo(permitted);
    }

    @Test
    void aSetupContainerHoldsTheLastIesOfASetup() {
        SetupContainer setup = downlink(
                        "030418" + "0401a05e028121" + "15020100" + "1d001b00" + "2d0101" + "4003040160a3")
                .getCcEstablishment()
                .getSetupContainer();

        assertThat(setup.getFrame().irregularIeCount()).isZero();
        assertThat(setup.getCcCapabilities().getSupportedBearers()).isOne();
        assertThat(setup.hasAdvancedRecallAlignment()).isTrue();
        assertThat(setup.hasRecallAlignmentNotEssential()).isTrue();
        assertThat(setup.getStreamIdentifier().getStream()).isOne();
        assertThat(setup.hasSupportedCodecs()).isTrue();
        assertThat(setup.hasRedial()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"8a, -420, -07:00", "32, 345, +05:45", "49, -210, -03:30", "00, 0, +00:00"})
    void aTimeZoneIsAnOffsetFromUtc(String octet, long minutes, String text) {
        MmInformation information =
                downlink("053246" + octet + "47221013214300" + octet).getMmInformation();

        assertThat(information.getLocalTimeZoneInMinutes()).isEqualTo(minutes);
        assertThat(information.getUniversalTimeAndTimeZone().getTimeZoneInMinutes())
                .isEqualTo(minutes);
        assertThat(meanings(information)).contains(text);
    }

    @Test
    void aTimeIsADate() {
        MmInformation information = downlink("05324742211332958500").getMmInformation();
        TimeZoneAndTime time = information.getUniversalTimeAndTimeZone();

        assertThat(information.getUniversalTimeText()).isEqualTo("2024-12-31 23:59:58 UTC");
        assertThat(meanings(time)).containsExactly("2024", "12", "31", "23", "59", "58", "+00:00");
    }

    @Test
    void aTmsiIsEightHexadecimalDigits() {
        MobileIdentity identity = downlink("051a00f110000105f400c0ffee")
                .getTmsiReallocationCommand()
                .getMobileIdentity();

        assertThat(identity.getTmsiText()).isEqualTo("00c0ffee");
    }

    @Test
    void aTimerIsInSecondsUnlessItIsDeactivated() {
        assertThat(meanings(downlink("050416360125").getLocationUpdatingReject().getT3246()))
                .containsExactly("300 s");
        assertThat(meanings(downlink("0504163601e0").getLocationUpdatingReject().getT3246()))
                .isEmpty();
    }

    @Test
    void aDataBearerHasRates() {
        BearerCapability bearer = bearer("a1888921156328025927d0");

        assertThat(bearer.getUserRateInKbitPerSecond()).isEqualTo(9.6);
        assertThat(bearer.getIntermediateRateInKbitPerSecond()).isEqualTo(16);
        assertThat(bearer.getModemType()).isEqualTo(BearerCapability.MODEM_TYPE_AUTOBAUDING);
        assertThat(bearer.getFixedNetworkUserRateInKbitPerSecond()).isEqualTo(14.4);
        assertThat(bearer.getAcceptableChannelCodingsText()).isEqualTo("TCH/F4.8, TCH/F9.6, TCH/F14.4");
        assertThat(bearer.getTrafficChannelLimit()).isEqualTo(2);
        assertThat(bearer.getModificationChannelLimit()).isEqualTo(2);
        assertThat(bearer.getWantedAirInterfaceUserRateInKbitPerSecond()).isEqualTo(43.2);
        assertThat(bearer.getExtendedChannelCodingsText()).isEqualTo("TCH/F28.8, TCH/F43.2");
    }

    @ParameterizedTest
    @CsvSource({"23, '#'", "2a, *", "37, 7", "44, D", "7a, ''"})
    void aKeypadFacilityIsAKey(String octet, String key) {
        assertThat(downlink("83362c" + octet)
                        .getStartDtmfAcknowledge()
                        .getKeypadFacility()
                        .getKey())
                .isEqualTo(key);
    }

    @ParameterizedTest
    @CsvSource({
        "0f, aa180c3602, *100#",
        "01, aa180c3602, *100#",
        "20, aa180c3602, *100#",
        "40, aa180c3602, *100#",
        "f1, aa180c3602, *100#",
        "0f, 31d98c56b3dd1a, 1234567",
        "48, 004f004b, OK",
        "59, 004f004b, OK",
        "44, 004f004b, ''",
        "f5, 004f004b, ''",
        "68, 004f004b, ''"
    })
    void ussdAndNamesAreReadByTheirCodingScheme(String scheme, String octets, String text) {
        UssdRes ussd =
                new UssdRes().setUssdDataCodingScheme(HEX.parseHex(scheme)).setUssdString(HEX.parseHex(octets));
        NameSet name = new NameSet().setDataCodingScheme(HEX.parseHex(scheme)).setNameString(HEX.parseHex(octets));

        assertThat(ussd.getUssdText()).isEqualTo(text);
        assertThat(name.getNameText()).isEqualTo(text);
    }

    @Test
    void servicesAndTheirStatesHaveNames() {
        NotifySsArg notice = new NotifySsArg()
                .setSsCode(new byte[] {0x29})
                .setSsStatus(new byte[] {0x07})
                .setSsNotification(new byte[] {0x04});

        assertThat(meanings(notice))
                .containsExactly(
                        "forwarding on busy", "provisioned, registered, active", "outgoing call was forwarded");
    }

    @Test
    void chargesHaveDecimals() {
        ChargingInformation charge =
                new ChargingInformation().setE1(15).setE2(605).setE3(125);

        assertThat(meanings(charge)).containsExactly("1.5 units", "60.5 s", "1.25");
    }

    private BearerCapability bearer(String hex) {
        return downlink("830204" + HEX.toHexDigits((byte) (hex.length() / 2)) + hex)
                .getCallProceeding()
                .getBearerCapability1();
    }

    private L3Downlink downlink(String hex) {
        L3Downlink message = new L3Downlink();
        codec.decode(HEX.parseHex(hex), message);
        return message;
    }

    private static Stream<String> meanings(Message message) {
        return IntStream.range(0, Reflection.slotCount(message))
                .boxed()
                .flatMap(slot -> Reflection.getMeaning(message, slot).stream());
    }
}
