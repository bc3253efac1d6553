package dev.aircodec.nas.fivegs;

import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.nas.eps.BitRate;
import dev.aircodec.nas.eps.QoSFlowDescriptions;
import dev.aircodec.nas.eps.QoSRule;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** 5GS session management, with octets that were worked out from TS 24.501. */
class SessionManagementTest {
    private static final String ACCEPT = "2e0501c2 11 0009 01000631310101ff01 06 0b0001 060064 2905 01c0000207"
            + "790006 012041010109 7b0008 80 000d04c0000235";

    private final GsmCodec codec = new GsmCodec();

    @Test
    void anEstablishmentAcceptIsBuilt() {
        var accept = new PduSessionEstablishmentAccept().setPduSessionId(5).setPti(1);
        accept.getMutableSelectedPduSessionType().setType(PduSessionType.TYPE_IPV4);
        accept.getMutableSelectedSscMode().setMode(1);
        var rule = accept.getMutableAuthorizedQoSRules()
                .getMutableRules()
                .add()
                .setIdentifier(1)
                .getMutableRule();
        rule.setOperation(QoSRule.OPERATION_CREATE)
                .setDefaultRule(true)
                .setPrecedence(255)
                .setQfi(1);
        var filter = rule.getMutablePacketFilters().add().setIdentifier(1);
        filter.setDirection(QoSRule.PacketFilters.Item.DIRECTION_BOTH)
                .getMutableComponents()
                .add()
                .setMatchAll();
        accept.getMutableSessionAmbr()
                .getMutableDownlink()
                .setUnit(BitRate.UNIT_1_GBPS)
                .setValue(1);
        accept.getMutableSessionAmbr()
                .getMutableUplink()
                .setUnit(BitRate.UNIT_1_MBPS)
                .setValue(100);
        accept.getMutablePduAddress()
                .setPduSessionType(PduAddress.PDU_SESSION_TYPE_IPV4)
                .setIPv4Address("192.0.2.7");
        var flow = accept.getMutableAuthorizedQoSFlowDescriptions()
                .getMutableDescriptions()
                .add()
                .setQfi(1);
        flow.setOperation(QoSFlowDescriptions.Descriptions.Item.OPERATION_CREATE)
                .getMutableParameters()
                .add()
                .set5Qi(9);
        accept.getMutableExtendedProtocolConfigurationOptions()
                .getMutableOptions()
                .add()
                .setDnsIPv4Address("192.0.2.53");

        assertThat(codec.encode(accept)).isEqualTo(octets(ACCEPT));
    }

    @Test
    void anEstablishmentAcceptIsRead() {
        var downlink = new N1SmDownlink();
        codec.decode(octets(ACCEPT), downlink);
        var accept = downlink.getPduSessionEstablishmentAccept();

        assertThat(accept.getPduAddress().getIPv4Address().toString()).isEqualTo("192.0.2.7");
        assertThat(accept.getSessionAmbr().getUplink().getRateInKbitPerSecond()).isEqualTo(100_000);
    }

    /** Each is an IE of a PDU SESSION MODIFICATION COMMAND. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            7a0004 07000140                         | {"Identifier":7,"Rule":{"Operation":2,
            7a0006 070003a2 0102                    | "Packet filters":[{"Identifier":1},{"Identifier":2}]
            7a0005 070002c0 10                      | "Precedence":16
            750004 60000180                         | {"EPS bearer identity":6,"Context":{"Operation":2
            75000b 50000852 010109 0402fe40         | [{"EPS QoS":{"QCI":9}},{"APN-AMBR":{"Downlink":254,"Uplink":64}}]
            750007 500004d1 0901aa                  | {"Other":{"Identifier":9,"Contents":"aa"}}
            790003 024000                           | {"QFI":2,"Operation":2
            79000f 026003 0403060002 060207d0 070160 | "Replaces parameters":false,"Parameters":[{"MFBR uplink":{"Unit":6,"Value":2}},{"Averaging window":2000},{"EPS bearer":{"Identity":6}}]
            710006 6300 03000001                    | "Rejection cause":3,"Decision":3
            71000f 0205 03000001 c0000201e8000001 65 | "IPv4":{"Source":"192.0.2.1","Destination":"232.0.0.1"},"Back-off timer":10
            710017 1900 03000001 07 0000f110010203 08 000000001000f110 | "TACs":[66051]
            71000f 1100 03000001 08 000000001000f110 | "Cells":[{"NR cell ID":1,"MCC":"001","MNC":"01"}]
            70000a 020102 02 010109 0e0103          | {"QFIs":[1,2],"Parameters":[{"5QI":9},{"ARP":3}]}
            730003 000104                           | [{"QoS rule identifier":4}]
            73000b 0009 04 31 0105 0003 020160      | "Header extension ID":5,"Payloads":[{"Format":2,"Payload types":[96]}]
            3802 0104                               | "QoS rule identifiers":[1,4]
            """)
    void aDownlinkIeIsReadAndSentAgain(String hex, String members) {
        byte[] octets = octets("2e0100cb" + hex);
        var message = new N1SmDownlink();
        codec.decode(octets, message);
        String json = Json.write(message);

        assertThat(json).contains(members).doesNotContain("$");
        assertThat(codec.encode(Json.read(json, new N1SmDownlink()))).isEqualTo(octets);
    }

    /** Each starts at the message type. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c1 ff00 280101                          | "Uplink":255,"Downlink":0},"5GSM capability":{"Port management":false,"ATSSS steering":0,"Ethernet in S1 mode":false,"Multi-homed IPv6":false,"Reflective QoS":true
            c1 ffff 2803 003001                     | "MPTCP":true,"ATSSS-LL":2
            c1 ffff 558000                          | {"Number":1024}
            c1 ffff 3903 614062                     | "SM PDU DN request container":"a@b"
            c1 ffff 6e06 00005e005301               | "00:00:5e:00:53:01"
            c1 ffff 2909 020000000000000001         | "IPv6 interface identifier":"::1"
            c9 700008 05 06 00000100f110            | "TMGI":{"MBMS service ID":1,"PLMN":{"MCC":"001","MNC":"01"}}
            c9 730009 0005 03 0102 31023006         | "QFIs":[2],"Packet filters":[{"Direction":3,"Identifier":1,"Components":[{"Protocol":6}]}]
            c9 3605 020102 0108                     | [[1,2],[8]]
            c9 7c0004 01 02 01aa                    | "Devices":[{"Identifier":"aa"}]
            c9 7c000e 01 0c 01aa 03 c0000209 01 00010002 | "Address":"192.0.2.9","Ports":{"Ranges":[{"Low":1,"High":2}]}
            c9 7c000d 05 0b 01aa 01 00005e005301 0064 | "MAC address":"00:00:5e:00:53:01","VLAN tag ID":100
            da 760010 01 0e 09 08 0102030405060708 00 00f110 | "Protocol":0},"HPLMN":{"MCC":"001","MNC":"01"}
            da 76000e 01 0c 02 03 614062 05 00005e005301 | "NAI":"a@b"
            """)
    void anUplinkIeIsReadAndSentAgain(String hex, String members) {
        byte[] octets = octets("2e0101" + hex);
        var message = new N1SmUplink();
        codec.decode(octets, message);
        String json = Json.write(message);

        assertThat(json).contains(members).doesNotContain("$");
        assertThat(codec.encode(Json.read(json, new N1SmUplink()))).isEqualTo(octets);
    }
}
