package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.Gsm7;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library as its users see it, with octets that were worked out from TS 24.008 and TS 44.018. */
class LibraryTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final GsmCodec codec = new GsmCodec();

    @Test
    void buildsASetup() {
        var setup = new SetupUplink();
        setup.getMutableCalledPartyNumber().setDigits("*100#");
        var versions = setup.getMutableBearerCapability1().getMutableSpeechVersions();
        versions.add().setVersion(BearerCapability.SpeechVersions.Item.VERSION_FULL_RATE_3);
        versions.add().setVersion(BearerCapability.SpeechVersions.Item.VERSION_FULL_RATE_2);
        versions.add().setVersion(BearerCapability.SpeechVersions.Item.VERSION_FULL_RATE_1);
        byte[] octets = new GsmCodec().encode(setup);

        assertThat(HEX.formatHex(octets)).isEqualTo("03 05 04 04 20 04 02 80 5e 04 81 1a 00 fb");
    }

    @Test
    void readsTheImsiOfAnAttachRequest() {
        byte[] octets =
                HEX.parseHex("08 01 02 e5 e0 71 00 00 08 29 26 10 21 43 65 87 09 62 f2 10 01 02 03 03 11 31 00");

        var uplink = new L3Uplink();
        new GsmCodec().decode(octets, uplink);
        String imsi = uplink.getAttachRequest().getMobileIdentity().getImsi().toString();

        assertThat(imsi).isEqualTo("262011234567890");
    }

    @Test
    void decodesATableAndItsRestOctets() {
        byte[] block = HEX.parseHex("49 06 1b 12 34 62 f2 10 01 02 49 03 05 27 45 40 e5 04 00 3d 6b 2b 2b");
        L3Broadcast broadcast = new L3Broadcast();
        codec.decode(block, broadcast);
        SystemInformationType3 message = broadcast.getSystemInformationType3();

        assertThat(message.getCellIdentity()).isEqualTo(0x1234);
        assertThat(message.getLocationAreaIdentification().getMnc()).hasToString("01");
        assertThat(message.getRestOctets().getGprsIndicator().getRaColour()).isEqualTo(2);
        assertThat(codec.encode(broadcast)).isEqualTo(block);
    }

    @Test
    void refusesIesThatOverfillABlock() {
        var message = new ImmediateAssignmentExtended();
        codec.decode(HEX.parseHex("59 06 39 00 20 10 01 01 02 03 04 28 10 01 05 06 07 08 04 01 02 03 04"), message);
        message.setStartingTime(new StartingTime().setT1Prime(1).setT2(2).setT3(3));

        assertThatThrownBy(() -> codec.encode(message))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining("24 bits more than the message has");
    }

    @Test
    void splitsARejectOfTheEcCcch() {
        var block = new EcCcch();
        codec.decode(HEX.parseHex("20 00 a0 34 04 a0 cb"), block);
        var reject = block.getEcImmediateAssignmentReject();

        assertThat(reject.getFirst().getWaitTimer()).isEqualTo(3);
        assertThat(reject.hasSecond()).isFalse();
        assertThat(reject.getThird().getEcRequestReference().getLastTdmaFrame()).isEqualTo(4);
        assertThat(reject.getThird().getWaitTimer()).isEqualTo(6);
    }

    @Test
    void typesAFacilityDownToItsArgument() {
        Register register = new Register();
        UssdArg request = register.getMutableFacility()
                .getMutableComponents()
                .add()
                .getMutableInvoke()
                .setInvokeId(1)
                .getMutableProcessUnstructuredSsRequest();
        Gsm7.packUssd(
                "*100#", request.setUssdDataCodingScheme(new byte[] {0x0f}).getMutableUssdString());

        assertThat(HEX.formatHex(codec.encode(register)))
                .isEqualTo("0b 3b 1c 14 a1 12 02 01 01 02 01 3b 30 0a 04 01 0f 04 05 aa 18 0c 36 02");
    }

    @Test
    void anUnknownOperationKeepsItsOctets() {
        byte[] octets = HEX.parseHex("0b 3b 1c 0b a1 09 02 01 01 02 01 63 04 01 07");
        Register register = new Register();
        codec.decode(octets, register);

        assertThat(register.getFacility()
                        .getComponents()
                        .get(0)
                        .getInvoke()
                        .getArgument()
                        .getUnknownAlternative()
                        .toHex())
                .isEqualTo("040107");
        assertThat(codec.encode(register)).isEqualTo(octets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Mobile identity         | {"IMSI":"26201123456789"}              | 21 26 10 21 43 65 87 f9
            Mobile identity         | {"IMEISV":"1234567890123456"}          | 13 32 54 76 98 10 32 54 f6
            Mobile identity         | {"TMSI":305419896}                     | f4 12 34 56 78
            PLMN identity           | {"MCC":"310","MNC":"260"}              | 13 00 62
            PLMN identity           | {"MCC":"262","MNC":"01"}               | 62 f2 10
            Called party BCD number | {"Digits":"1*#abc"}                    | 81 a1 cb ed
            Access point name       | {"Name":"web.de"}                      | 03 77 65 62 02 64 65
            PDP address             | {"PDP type number":33,"IPv4 address":"10.0.0.1"} | 01 21 0a 00 00 01
            GPRS timer              | {"Seconds":3240}                       | 49
            GPRS timer              | {"Seconds":-1}                         | e0
            GPRS timer 3            | {"Seconds":90}                         | 83
            Cause                   | {"Value":"user busy"}                  | e0 91
            Network name            | {"Text":"Net"}                         | 83 ce 32 1d
            Network name            | {"Coding scheme":1,"UCS2 text":"\\u4e2d"} | 90 4e 2d
            CHANNEL REQUEST         | {"Location updating":5}                | 05
            Cell channel description | {"ARFCNs":[1,124]}                    | 08 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01
            """)
    void hasValuesAsPeopleUseThem(String type, String json, String hex) {
        GsmMessage value = Json.read(json, (GsmMessage) new SpecCatalog().newMessage(type));
        GsmMessage decoded = (GsmMessage) value.descriptor().newMessage();
        codec.decode(HEX.parseHex(hex), decoded);

        assertThat(HEX.formatHex(codec.encode(value))).isEqualTo(hex);
        assertThat(decoded).isEqualTo(value);
    }
}
