package dev.aircodec.nas.eps;

import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Security headers, containers and bad input, with octets that were worked out from TS 24.301. */
class EmmMessagesTest {
    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String direction) {
        return direction.equals("up") ? new EpsUplink() : new EpsDownlink();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            up   | 17 00000102 03 074a        | "Message authentication code":258,"Sequence number":3,"Body":{"Plain":{"TRACKING
            up   | 27 00000102 03 074a        | {"Plain":{"TRACKING AREA UPDATE COMPLETE":{}}}
            up   | 27 00000102 03 5201e851    | {"Plain":{"ESM STATUS":
            up   | 27 00000102 03 0741ff      | {"Ciphered":"0741ff"}
            up   | 47 00000102 00 9c31        | {"Ciphered":"9c31"}
            down | 27 00000102 03 074a        | {"Ciphered":"074a"}
            down | 37 00000102 00 075d 12 01 02e0e0 | {"Ciphering":1,"Integrity":2}
            up   | 57 00000102 03 074d 10 780003a1b2c3 6702d4e5 | {"Octets":"a1b2c3"},"NAS message container":{"Octets":"d4e5"}
            up   | c7 45 0102                 | {"KSI":2,"Sequence number":5},"Message authentication code (short)":258
            up   | f7 45 0102                 | {"SERVICE REQUEST":{"Security header type":15,
            up   | c201e851                   | {"ESM STATUS":{"EPS bearer identity":12,
            up   | b7 00000102 03             | {"EMM TRANSPORT":{"Message authentication code":258,"Sequence number":3}}
            up   | b7 00000102 03 0a abcd     | {"User data":{"Downlink data expected":1,"Bearer":2,"Payload":"abcd"}}
            down | b7 00000102 03 20 8904     | {"SMS":{"Payload":{"CP-ACK":
            down | b7 00000102 03 40 01aa bb  | "Additional information":"aa","Payload":"bb"
            down | b7 00000102 03 e0 01       | "Data container":{"Octets":"e001"}
            up   | 0743 0004 5201e851         | {"Message":{"ESM STATUS":
            up   | 0743 0003 5201e8           | {"Octets":"5201e8"}
            down | 0744 13 780003 5201ff      | {"Octets":"5201ff"}
            up   | 0763 05 8901 02 0207       | {"RP-ACK":{"Message reference":7}}
            down | 0762 03 0910 11            | {"CP-ERROR":
            down | 0762 03 0901 05            | {"Octets":"090105"}
            up   | 075e 79000f 0748 00 0bf600f11000010200000003 | "Replayed NAS message container":{"TRACKING AREA UPDATE REQUEST":
            up   | 075e 790002 0741           | "Replayed NAS message container":{"Octets":"0741"}
            down | 074f 7f0002 5702 5702 2000 | "Active bearers":[5]
            """)
    void isReadAndSentAgain(String direction, String hex, String members) {
        GsmMessage received = message(direction);

        codec.decode(octets(hex), received);

        String json = Json.write(received);
        assertThat(json).contains(members);
        assertThat(codec.encode(Json.read(json, message(direction)))).isEqualTo(octets(hex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            up   | 0747                         | 97
            up   | 0742                         | 97
            up   | 67 00000102 03 074a          | 97
            down | c7 45 0102                   | 97
            up   | 17 00000102 03 0747          | 97
            up   | 17 00000102 03 c7450102      | 97
            up   | 0753                         | 96
            up   | 0745 01 04f2000000           | 96
            down | 0742 01 49 066000f1100001 00035201e8 | 96
            up   | c7 45 01                     | 96
            up   | 17 00000102 03 0753          | 96
            up   | 57 00000102 03 074d          | 96
            down | 37 00000102 00 075d 12       | 96
            up   | 17 00000102 03 074a 0f00     | 96
            """)
    void anErrorHasTheCauseToAnswerWith(String direction, String hex, int cause) {
        assertThat(codec.tryDecode(octets(hex), message(direction))).isFalse();
        assertThat(codec.lastError().getProtocolCause()).hasValue(cause);
    }

    @Test
    void aServiceRequestNeedsNoHeaderType() {
        var request = new ServiceRequest().setMessageAuthenticationCodeShort(0x0102);
        request.getMutableKsiAndSequenceNumber().setKsi(2).setSequenceNumber(5);

        assertThat(codec.encode(request)).isEqualTo(octets("c7 45 0102"));
    }

    @Test
    void anAttachRequestIsBuiltFromValues() {
        var request = new AttachRequest();
        request.getMutableEpsAttachType().setType(EpsAttachType.TYPE_COMBINED);
        request.getMutableNasKeySetIdentifier().setKsi(NasKeySetIdentifier.KSI_NO_KEY);
        request.getMutableEpsMobileIdentity().setImsi("001010123456789");
        request.getMutableUeNetworkCapability().setEea0(true).setEea2(true).setEia2(true);
        request.getMutableEsmMessageContainer().setOctets(octets("0201d011"));
        request.getMutableLastVisitedRegisteredTai().setMcc("001").setMnc("01").setTac(7);

        assertThat(codec.encode(request))
                .isEqualTo(octets("0741 72 080910101032547698 02a020 00040201d011 5200f1100007"));
    }
}
