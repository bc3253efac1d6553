package dev.aircodec.nas.eps;

import static dev.aircodec.nas.Hex.decoded;
import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.gsm.RequestType;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** EPS session management, with octets that were worked out from TS 24.301, TS 24.008 and TS 24.501. */
class EsmTest {
    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String type) {
        return (GsmMessage) new SpecCatalog().newMessage(type);
    }

    private void assertBothWays(String type, String hex, String members) {
        String json = Json.write(decoded(hex, message(type)));

        assertThat(json).contains(members).doesNotContain("$");
        assertThat(codec.encode(Json.read(json, message(type)))).isEqualTo(octets(hex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PDN address                      | 01 c0000201                   | {"PDN type":1,"IPv4 address":"192.0.2.1"}
            PDN address                      | 02 02005efffe005301           | "::200:5eff:fe00:5301"}
            PDN address                      | 02 0000000000000000           | "::"}
            PDN address                      | 03 0000000a00000000 c0000201  | "::a:0:0","IPv4 address":"192.0.2.1"
            PDN address                      | 06 00000000                   | {"PDN type":6}
            PKMF address                     | 01 c0000202                   | "IPv4 address":"192.0.2.2"
            Re-attempt indicator             | 01                            | "Not in equivalent PLMNs":false,"Not in other modes":true
            Header compression configuration | 01 000f 04 abcd               | "Profile 0x0002":true,"MAX_CID":15,"Setup parameters type":4,"Setup parameters":"abcd"
            Traffic flow template            | 40                            | {"Operation":2}
            Traffic flow template            | a2 03 0c                      | [{"Identifier":3},{"Identifier":12}]
            Traffic flow template            | 21 25 07 05 3011 5013c4       | {"Direction":2,"Identifier":5,"Precedence":7,"Components":[{"Protocol":17},{"Remote port":5060}]}
            Traffic flow template            | d0 03020102 020400010002      | {"Identifiers":[{"Identifier":1},{"Identifier":2}]}},{"Flow identifier":{"Media component":1,"IP flow":2}}
            Traffic flow template            | d0 0901aa                     | {"Operation":6,"Parameters":[{"Other":{"Identifier":9,"Contents":"aa"}}]}
            Packet filter component          | 81 00005e0053af               | {"Destination MAC address":"00:00:5e:00:53:af"}
            Packet filter component          | 89 020000000000 0200000000ff  | {"Low":"02:00:00:00:00:00","High":"02:00:00:00:00:ff"}
            Packet filter component          | 84 0ffe                       | {"S-TAG VID":{"VID":4094}}
            Packet filter component          | 85 0b                         | {"C-TAG priority":{"PCP":5,"DEI":true}}
            Packet filter component          | 8b 26                         | {"PCP used":true,"DEI used":false,"PCP":3,"DEI":false}
            Packet filter component          | 91 01 09 07 00000102 60 026131 | "SSRC":258,"Payload type":96,"MID":"a1"
            Packet filter component          | 99 0102                       | {"Other":{"Type":153,"Contents":"0102"}}
            Remote UE context                | 01 04 0a101032 02 20010db800000001 | [{"IMSI":"0010123"}]
            Remote UE context                | 00 02 20010db800000001        | "IPv6 prefix":"2001:db8:0:1::"
            Remote UE context                | 00 02 20010db800000000        | "IPv6 prefix":"2001:db8::"
            Remote UE context                | 00 09 c0000203 0400 04000500  | "Port":1024,"TCP ports":{"Low":1024,"High":1280}
            """)
    void anIeIsReadAndSentAgain(String type, String hex, String members) {
        assertBothWays(type, hex, members);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Uplink   | 000d00                          | {"DNS IPv4 address request":null}
            Uplink   | 002300                          | {"Long QoS rules support":null}
            Uplink   | 001a01 05                       | {"PDU session ID":5}
            Uplink   | 000d04 00000000                 | {"Other":{"Identifier":13,"Contents":"00000000"}}
            Uplink   | 0041 0002 abcd                  | {"Service-level-AA container":"abcd"}
            Uplink   | c02309 01070009 026d65 0178     | "Identifier":7,"Data":{"Peer ID":"me","Password":"x"}
            Uplink   | c22309 02010009 02abcd 6d65     | "Data":{"Value":"abcd","Name":"me"}
            Uplink   | 80210a 0100000a 0206002d0f01    | {"Other":{"Type":2,"Contents":"002d0f01"}}
            Uplink   | 802104 01000010                 | {"Other":{"Identifier":32801,"Contents":"01000010"}}
            Uplink   | 802104 01000000                 | {"Other":{"Identifier":32801,"Contents":"01000000"}}
            Downlink | 802104 02000004                 | {"IPCP":{"Code":2,
            Downlink | 80210a 0300000a 8306c0000235    | [{"Secondary DNS":"192.0.2.53"}]
            Downlink | 000110 20010db8000000000000000000000005 | {"P-CSCF IPv6 address":"2001:db8::5"}
            Downlink | 000d00                          | {"Other":{"Identifier":13,"Contents":""}}
            Downlink | 001002 0578                     | {"IPv4 link MTU":1400}
            Downlink | 001604 0a000064                 | "Additional exception reports":true,"Uplink time unit":2,"Maximum uplink rate":100
            Downlink | 001b04 01 00f110                | {"S-NSSAI":{"SST":1},"PLMN":{"MCC":"001","MNC":"01"}}
            Downlink | 001b07 02000102 00f110          | {"SST":2,"SD":258}
            Downlink | 001c04 02000140                 | {"QoS rules":{"Rules":[{"Identifier":2,"Rule":{"Operation":2,
            Downlink | 0024 0006 012041010109          | "Parameters":[{"5QI":9}]
            Downlink | 0023 0001 ff                    | {"Other":{"Identifier":35,"Long contents":"ff"}}
            Downlink | 0031 0002 0001                  | {"DNS security information":"0001"}
            Downlink | ff0003 130184                   | {"Other":{"Identifier":65280,"Contents":"130184"}}
            """)
    void anOptionGoesByItsDirection(String direction, String hex, String members) {
        assertBothWays(direction + " option", hex, members);
    }

    @Test
    void aConnectivityRequestIsBuilt() {
        var request =
                new PdnConnectivityRequest().setProcedureTransactionIdentity(1).setAccessPointName("ims");
        request.getMutableRequestType().setType(RequestType.TYPE_INITIAL_REQUEST);
        request.getMutablePdnType().setType(PdnType.TYPE_IPV4V6);
        var options = request.getMutableProtocolConfigurationOptions().getMutableOptions();
        var ipcp = options.add().getMutableIpcp().setCode(IpcpPacket.CODE_CONFIGURE_REQUEST);
        ipcp.getMutableData().getMutableOptions().add().setPrimaryDns("0.0.0.0");
        options.add().setIPv4LinkMtuRequest();

        assertThat(codec.encode(request))
                .isEqualTo(octets("0201d0 31 280403696d73 2711 80 80210a 0100000a 810600000000 001000"));
    }

    @ParameterizedTest
    @CsvSource({
        "3f ff, 63, 0",
        "7f 80, 568, 576",
        "fe fe 4a 4b, 16000, 17000",
        "fe fe ba fb, 128000, 256000",
        "fe fe 00 fa 01 fe, 264640, 65280000",
        "fe 01 de 00 03 ff, 968000, 1"
    })
    void anApnRateAddsItsSecondExtendedOctet(String hex, long downlink, long uplink) {
        var rates = decoded(hex, new ApnAggregateMaximumBitRate());

        assertThat(rates.getDownlinkInKbitPerSecond()).isEqualTo(downlink);
        assertThat(rates.getUplinkInKbitPerSecond()).isEqualTo(uplink);
    }

    @Test
    void aBearerRateIsThatOfItsLastOctetInUse() {
        var qos = decoded("01 fefefe48 fafa0100 3ef60000", new EpsQualityOfService());

        assertThat(qos.getMaximumUplinkBitRateInKbitPerSecond()).isEqualTo(510_000);
        assertThat(qos.getMaximumDownlinkBitRateInKbitPerSecond()).isEqualTo(10_000_000);
        assertThat(qos.getGuaranteedUplinkBitRateInKbitPerSecond()).isEqualTo(8700);
        assertThat(qos.getGuaranteedDownlinkBitRateInKbitPerSecond()).isEqualTo(128);
        assertThat(decoded("09", qos).hasMaximumUplinkBitRateInKbitPerSecond()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"00, 1, 4000", "05, 256, 64000", "06, 1000, 256000", "0b, 1000000, 256000000"})
    void theUnitsOfEpsAnd5gsDiffer(String unit, long session, long apn) {
        assertThat(decoded(unit + "0003", new BitRate()).getRateInKbitPerSecond())
                .isEqualTo(3 * session);
        assertThat(decoded(unit + "0003", new ExtendedApnBitRate()).getRateInKbitPerSecond())
                .isEqualTo(3 * apn);
    }

    @Test
    void aRateBeyondALongHasNoNumber() {
        assertThat(decoded("19 8cbc", new BitRate()).getRateInKbitPerSecond()).isEqualTo(9_223_168_000_000_000_000L);
        assertThat(decoded("19 8cbd", new BitRate()).hasRateInKbitPerSecond()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ":",
                "1",
                "fe80::1",
                "2001:db8::1",
                ":::",
                "::1:",
                "::1::2",
                "::12345",
                "::1:2:3:4:5",
                "1:2:3:4:5::",
                "::g"
            })
    void halfAnAddressMustBeJustThat(String text) {
        var address = new PdnAddress().setPdnType(PdnAddress.PDN_TYPE_IPV6).setIPv6InterfaceIdentifier(text);
        var context = new RemoteUeContext().setIPv6Prefix(text);

        assertThatThrownBy(() -> codec.encode(address))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining("interface identifier such as");
        assertThatThrownBy(() -> codec.encode(context))
                .isInstanceOf(EncodeException.class)
                .hasMessageContaining("prefix of 64 bits");
    }

    @Test
    void aMacAddressMayHaveCapitalsAndHyphens() {
        var component = new PacketFilterComponent().setSourceMacAddress("00-00-5E-00-53-AF");

        assertThat(codec.encode(component)).isEqualTo(octets("82 00005e0053af"));
        assertThatThrownBy(() -> codec.encode(component.setSourceMacAddress("00:00:5e:00:53:a")))
                .isInstanceOf(EncodeException.class);
    }
}
