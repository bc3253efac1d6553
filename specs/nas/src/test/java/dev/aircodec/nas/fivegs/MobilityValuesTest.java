package dev.aircodec.nas.fivegs;

import static dev.aircodec.nas.Hex.decoded;
import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The IEs of 5GMM, with octets that were worked out from TS 24.501 9.11.2 and 9.11.3. */
class MobilityValuesTest {
    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String type) {
        return (GsmMessage) new SpecCatalog().newMessage(type);
    }

    private void assertReadsAndComesBack(String type, String hex, String part) {
        String json = Json.write(decoded(hex, message(type)));

        assertThat(json).contains(part);
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(octets(hex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            01 00f110 f0ff 00 00 1032547698 | "MCC":"001","MNC":"01","Routing indicator":"0"
            01 130014 65f7 00 00 21436587f9 | "Routing indicator":"567"
            01 130014 65f7 00 00 21436587f9 | "MSIN":"123456789"
            01 00f110 2143 01 05 aabbcc     | "1234","Protection scheme":1,"Home network public key identifier":5,"Scheme output":"aabbcc"
            01 00f110 ffff 00 00 21         | "Routing indicator":""
            01 00f110 f1f2 00 00 21         | "Routing indicator":"1f2"
            51 00f110 f0ff 00 00 21         | {"SUCI":{"SUPI format":5,
            31 61 40 62                     | {"SUCI NAI":{"SUPI format":3,"NAI":"a@b"}}
            f2 62f220 ca ffc1 c0000003      | "AMF region ID":202,"AMF set ID":1023,"AMF pointer":1,"5G-TMSI":3221225475
            02 62f220 ca 0042 00000003      | "AMF set ID":1,"AMF pointer":2
            f4 0083 00000100                | {"S-TMSI":{"AMF set ID":2,"AMF pointer":3,"5G-TMSI":256}}
            1b 32547698103204               | {"IMEI":"123456789012340"}
            15 32547698103254f6             | {"IMEISV":"1234567890123456"}
            0e 00005e005301                 | "Not an equipment identifier":true,"Address":"00:00:5e:00:53:01"
            07 00005eef10000001             | "Address":"00:00:5e:ef:10:00:00:01"
            00                              | {"No identity":
            """)
    void identitiesAreText(String hex, String part) {
        assertReadsAndComesBack("Mobile identity", hex, part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            S-NSSAI | 01                  | {"SST":1}
            S-NSSAI | 01 02               | {"SST":1,"Mapped HPLMN SST":2}
            S-NSSAI | 01 000100           | {"SST":1,"SD":256}
            S-NSSAI | 01 000100 02        | {"SST":1,"SD":256,"Mapped HPLMN SST":2}
            S-NSSAI | 01 000100 02 000003 | {"SST":1,"SD":256,"Mapped HPLMN SST":2,"Mapped HPLMN SD":3}
            NSSAI   | 0101 0402000007     | {"Slices":[{"SST":1},{"SST":2,"SD":7}]}
            NSSAI   | 03 0102ff 0103      | {"SST":3}]}
            Rejected NSSAI          | 11 01 42 02000007  | [{"Cause":1,"S-NSSAI":{"SST":1}},{"Cause":2,"S-NSSAI":{"SST":2,"SD":7}}]
            Extended rejected NSSAI | 00 20 0102         | [{"Slices":[{"Cause":0,"S-NSSAI":{"SST":1,"Mapped HPLMN SST":2}}]}]
            Extended rejected NSSAI | 11 63 13 01 13 02  | {"Back-off timer value":6,"Slices":[{"Cause":3,
            NSSRG information       | 04 0101 0506       | {"S-NSSAI":{"SST":1},"NSSRGs":[5,6]}
            NSAG information        | 05 07 020101 03    | {"Identifier":7,"NSSAI":{"Slices":[{"SST":1}]},"Priority":3}
            NSAG information        | 0d 07 020101 03 07 0000f110000009 | "TACs":[9]
            Alternative NSSAI       | 0101 0102          | {"Replaced":{"SST":1},"Alternative":{"SST":2}}
            Partial NSSAI           | 0101 07 2100f110000009 | "Count":2,"MCC":"001","MNC":"01","First TAC":9
            On-demand NSSAI         | 02 0101 05 0102 000e10 | {"S-NSSAI":{"SST":2},"Deregistration inactivity timer":3600}
            S-NSSAI location validity information | 000c 0101 0001 0000001230 00f110 | "Cells":[{"NR cell ID":291,"MCC":"001"
            S-NSSAI time validity information | 15 0101 12 11 0000000100000000 0000000280000000 02 | "Fraction":2147483648},"Recurrence":2}
            """)
    void slicesHaveTheFieldsThatTheirLengthsSay(String type, String hex, String part) {
        assertReadsAndComesBack(type, hex, part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tracking area identity list | 01 00f110 000001 010000        | {"One PLMN":{"MCC":"001","MNC":"01","TACs":[1,65536]}}
            Tracking area identity list | 22 130014 000005               | {"Count":3,"MCC":"310","MNC":"410","First TAC":5}
            Tracking area identity list | 41 00f110 000001 62f220 000002 | "TAC":1},{"MCC":"262","MNC":"02","TAC":2}]
            Service area list    | 80 00f110 000001         | {"One PLMN":{"Non-allowed":true,"MCC":"001","MNC":"01","TACs":[1]}}
            Service area list    | 60 00f110 21 00f110 000004 | {"All TAIs":{"MCC":"001","MNC":"01"}},{"Consecutive":
            Service area list    | c0 00f110 000001         | {"Different PLMNs":{"Non-allowed":true,"TAIs":[
            LADN indication      | 04 03696d73 04 01610162  | [{"DNN":"ims"},{"DNN":"a.b"}]
            LADN information     | 04 03696d73 07 0000f110000001      | {"DNN":"ims","TAI list":{"Partial lists":[{"One PLMN":
            Extended LADN information | 02 0161 0102 07 0000f110000001 | {"DNN":"a","S-NSSAI":{"SST":2},"TAI list":
            CAG information list | 0c 00f110 01 00000001 00000100 04 62f220 00 | "CAG only":true,"CAG-IDs":[1,256]},{"MCC":"262"
            Extended CAG information list | 0008 00f110 01 00000007      | {"Basic":{"CAG only":true,"CAG-IDs":[7]}}
            Extended CAG information list | 000a 00f110 04 0004 00000007 | "Without additional information":{"CAG-IDs":[7]}
            Extended CAG information list | 0020 00f110 0c 0000 0018 0016 00000009 01 01 0000000100000000 0000000200000000 | "Stop":{"Seconds since 1970":2
            SNPN list            | 00f110 2143658709 0a     | "NID":"1234567890a"
            SNPN list            | 00f110 2143658709 fa     | "NID":"1234567890a"
            N3IWF identifier     | 01 c0000201              | {"Type":1,"IPv4 address":"192.0.2.1"}
            N3IWF identifier     | 04 0161 03 6f7267        | {"Type":4,"FQDN":"a.org"}
            TNAN information     | 03 01aa 02bbcc           | {"TNGF ID":"aa","SSID":"bbcc"}
            TNAN information     | 02 01bb                  | {"SSID":"bb"}
            """)
    void areasAndNetworksAreValues(String type, String hex, String part) {
        assertReadsAndComesBack(type, hex, part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Paging restriction | 03 2281      | {"Type":3,"Unrestricted sessions":[1,5,8,15]}
            Paging restriction | 04 0300 0000 | "Unrestricted sessions":[1]
            PDU session reactivation result error cause | 05 2b 06 5c | [{"PDU session ID":5,"Cause":43},{"PDU session ID":6,"Cause":92}]
            PEIPS assistance information | 23 | {"Type of information":1,"Paging probability":3}
            Operator-defined access category definitions | 0d 01 82 09 0001020161 02010103 07 | {"Slices":{"Values":[{"SST":3}]}}],"Standardized access category":7
            Operator-defined access category definitions | 17 01 02 14 0101 000102030405060708090a0b0c0d0e0f 01aa | "OS app ID":"aa"
            Service-level-AA container | 10 03 61c3a9                | "Device ID":"a\\u00E9"
            Service-level-AA container | 10 07 e282ac f09f9880       | "Device ID":"\\u20AC\\uD83D\\uDE00"
            Service-level-AA container | 20 05 01c0000201 30 01 06   | "192.0.2.1"}},{"Response":{"C2 authorization result":1,"Service-level-AA result":2}}
            Service-level-AA container | 40 01 02 70 0002 abcd a1    | {"Payload type":2},{"Payload":"abcd"},{"Pending indication":
            Service-level-AA container | 91 66 01 aa 71 0001 bb      | {"IEI":145}},{"Unknown":{"IEI":102,"Contents":"aa"}},{"Unknown":{"IEI":113,"Long contents":"bb"}}
            Type 6 IE container | 03 0003 010100 09 0001 aa          | {"Unknown":{"IEI":9,"Contents":"aa"}}
            Intra N1 mode NAS transparent container | 00000102 12 1b 07 | {"Ciphering":1,"Integrity":2},"K_AMF change":true,"ngKSI":{"Mapped":true,"KSI":3},"Sequence number":7
            S1 mode to N1 mode NAS transparent container | 00000102 12 5b 0000 | "NCC":5,"ngKSI":{"Mapped":true,"KSI":3}
            Relay key request parameters | 000102 000102030405060708090a0b0c0d0e0f 00 0009 0100f110f0ff000021 | "MSIN":"12"
            Relay key request parameters | 000102 000102030405060708090a0b0c0d0e0f 01 aabb | "CP-PRUK ID":"aabb"
            Ciphering key data | 0001 000102030405060708090a0b0c0d0e0f 01aa 00 020001 4221133295 003c 00 | "Type 2-8":true
            UE parameters update transparent container | 03 000102030405060708090a0b0c0d0e0f | {"Acknowledgement":{"Header protection supported":true,
            UE parameters update transparent container | 02 000102030405060708090a0b0c0d0e0f 0001 02 0002 0101 04 0002 21ff | {"Slices":[{"SST":1}]}}},{"Type":4,"Contents":{"Routing indicator":"12"
            CIoT small data container | 0d aabb    | {"Downlink data expected":1,"PDU session ID":5,"Payload":"aabb"}
            CIoT small data container | 20 8904    | {"SMS":{"Payload":{"CP-ACK":
            CIoT small data container | 40 01aa bb | "Additional information":"aa","Payload":"bb"
            CIoT small data container | e0 01      | {"Octets":"e001"}
            """)
    void otherElementsAreFields(String type, String hex, String part) {
        assertReadsAndComesBack(type, hex, part);
    }

    @ParameterizedTest
    @CsvSource({"11 80", "11 c3", "11 c328", "11 c0af", "11 eda080", "11 f4908080", "11 f888808080"})
    void aNaiMustBeUtf8(String hex) {
        assertThat(codec.tryDecode(octets(hex), new MobileIdentity())).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            S-NSSAI            | {"SST":1,"Mapped HPLMN SST":2,"Mapped HPLMN SD":3}             | Mapped HPLMN SD
            SUCI               | {"MCC":"001","MNC":"01","Routing indicator":"12345","MSIN":"1"} | up to four digits
            SUCI               | {"MCC":"001","MNC":"01","Routing indicator":"1f","MSIN":"1"}   | filler
            SUCI               | {"MCC":"001","MNC":"01","Routing indicator":"x","MSIN":"1"}    | no hexadecimal digit
            SUCI NAI           | {"NAI":"a\\ud800b"}                                            | half of a character
            SNPN identity      | {"MCC":"001","MNC":"01","NID":"123"}                           | 11 digits
            EUI-64 identity    | {"Address":"00:00:5e:00:53:01"}                                | not an EUI-64
            Paging restriction | {"Type":3,"Unrestricted sessions":[16]}                        | 16
            """)
    void aValueThatCannotBeSentIsRefused(String type, String json, String reason) {
        assertThatThrownBy(() -> codec.encode(Json.read(json, message(type)))).hasMessageContaining(reason);
    }

    @Test
    void capabilitiesEndAfterTheLastOctetThatIsSet() {
        assertThat(codec.encode(new MmCapability().setS1Mode(true))).isEqualTo(octets("01"));
        assertThat(codec.encode(new MmCapability().setLpp(true).setNssaa(true))).isEqualTo(octets("04 40"));
        assertThat(codec.encode(new MmCapability().setCag(true))).isEqualTo(octets("00 00 01"));
        assertThat(decoded("00000000 00000000 00 81", new MmCapability()).getLpWusDisabling())
                .isTrue();
        assertThat(codec.encode(
                        new UeSecurityCapability().setEa0(true).setEa2(true).setIa2(true)))
                .isEqualTo(octets("a0 20"));
    }

    @Test
    void codesHaveMeanings() {
        assertThat(decoded("03", new DrxParameters()).getCycleInFrames()).isEqualTo(128);
        assertThat(decoded("07", new NbN1ModeDrxParameters()).getCycleInFrames())
                .isEqualTo(1024);
        assertThat(decoded("23", new PeipsAssistanceInformation()).getPagingProbabilityInPercent())
                .isEqualTo(15);
        assertThat(decoded("13 05", new ExtendedDrxParameters()).getEUtraCycleInSeconds())
                .isEqualTo(40.96);
    }
}
