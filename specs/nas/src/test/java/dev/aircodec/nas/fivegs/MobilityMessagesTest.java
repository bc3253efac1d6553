package dev.aircodec.nas.fivegs;

import static dev.aircodec.nas.Hex.decoded;
import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.IrregularIe;
import dev.aircodec.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Security headers, containers and bad input, with octets that were worked out from TS 24.501. */
class MobilityMessagesTest {
    private final GsmCodec codec = new GsmCodec();

    private static GsmMessage message(String direction) {
        return direction.equals("up") ? new FiveGsUplink() : new FiveGsDownlink();
    }

    @Test
    void aRegistrationRequestTakesAFewLines() {
        RegistrationRequest request = new RegistrationRequest();
        request.getMutable5GsRegistrationType().setType(RegistrationType.TYPE_INITIAL);
        request.getMutableNgKsi().setKsi(7);
        Suci suci = request.getMutable5GsMobileIdentity().getMutableSuci();
        suci.setMcc("001").setMnc("01").setRoutingIndicator("0").setMsin("0123456789");
        request.getMutableRequestedNssai().getMutableSlices().add().setSst(1).setSd(0x010203);

        assertThat(codec.encode(request))
                .isEqualTo(octets("7e0041 71 000d 01 00f110 f0ff 0000 1032547698 2f05 0401010203"));
    }

    @Test
    void aRegistrationAcceptGivesValues() {
        RegistrationAccept accept = decoded(
                "7e0042 0109 77000b f200f110 020041 00000007 5002 2200 5e0106 160105", new RegistrationAccept());

        assertThat(accept.get5GsRegistrationResult().getSmsAllowed()).isTrue();
        assertThat(accept.get5GGuti().getGuti().get5GTmsi()).isEqualTo(7);
        assertThat(accept.getPduSessionStatus().toLongArray()).containsExactly(1, 5);
        assertThat(accept.getT3512Value().getSeconds()).isEqualTo(3600);
        assertThat(accept.getT3502Value().getSeconds()).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            up   | 7e01 00000102 03 7e0043       | "Message authentication code":258,"Sequence number":3,"Body":{"Plain":{"REGISTRATION COMPLETE"
            up   | 7e02 00000102 03 7e0043       | {"Plain":{"REGISTRATION COMPLETE":{}}}
            up   | 7e02 00000102 03 7e0041ff     | {"Ciphered":"7e0041ff"}
            up   | 7e04 00000102 00 9c31         | {"Ciphered":"9c31"}
            down | 7e02 00000102 03 7e0043       | {"Ciphered":"7e0043"}
            down | 7e03 00000102 00 7e005d 12 01 02e0e0 | {"Ciphering":1,"Integrity":2}
            down | 7e0064 6f                     | {"5GMM STATUS":{"5GMM cause":111}}
            up   | 7e0067 01 0005 2e0501d62b 1205 | {"N1 SM":{"5GSM STATUS":
            down | 7e0068 01 0004 2e0501ff 1205  | {"Invalid payload":"2e0501ff"}
            down | 7e0068 01 0004 2e0501d6 1205  | "PDU session ID":5
            up   | 7e0067 02 0005 8901 02 0207   | {"RP-ACK":{"Message reference":7}}
            down | 7e0068 03 0005 2e0501d62b     | {"Octets":"2e0501d62b"}
            down | 7e0068 0f 0012 02 0009 11 120105 2e0501d62b 0004 13 9900 aa | {"PDU session ID":5}],"Contents":{"N1 SM":
            down | 7e0068 0f 000f 01 000c 33 3701a2 25020161 2201 01 aa | "Seconds":120
            up   | 7e0067 0f 0008 01 0005 11 800101 2e | {"Request type":{"Type":1}}],"Contents":{"Invalid payload":"2e"}
            up   | 7e004f 00 82 7b0002 8904      | {"SMS":{"CP-ACK":
            up   | 7e004f 00 7b0002 8904         | {"Octets":"8904"}
            up   | 7e005e 71000a 7e0041 71 0004 11614062 | "NAS message container":{"Message":{"REGISTRATION REQUEST":
            up   | 7e005e 710002 9c31            | "NAS message container":{"Octets":"9c31"}
            up   | 7e0041 71 0004 11614062 700002 074a | {"Message":{"TRACKING AREA UPDATE COMPLETE":
            up   | 7e0041 71 0004 11614062 700002 0741 | "EPS NAS message container":{"Octets":"0741"}
            up   | 7e004f 00 82 710005 7e004171ff 7b0002 8904 | "Payload container":{"Octets":"8904"}
            up   | 7e0066 5002 0000              | "PDU session status":[]
            up   | 7e0066 5003 0201 00           | "PDU session status":[1,8]
            """)
    void whatDecodesComesBackByWayOfJson(String direction, String hex, String part) {
        String json = Json.write(decoded(hex, message(direction)));

        assertThat(json).contains(part);
        assertThat(codec.encode(Json.read(json, message(direction)))).isEqualTo(octets(hex));
    }

    @Test
    void aPayloadWithoutATypeDoesNotTakeThatOfAnEarlierMessage() {
        ControlPlaneServiceRequest request = decoded("7e004f 00 82 7b0002 8904", new ControlPlaneServiceRequest());

        assertThat(decoded("7e004f 00 7b0002 8904", request)
                        .getPayloadContainer()
                        .hasOctets())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "up, 7e0040, 97",
        "up, 7e0042 0101, 97",
        "up, 7e0041 71, 96",
        "up, 7e0041 71 0004 f200f110, 96",
        "up, 7e0043 05 01 00, 96",
        "up, 7e01 00000102 03 7e0040, 97",
        "up, 7e01 00000102 03 7e0041 71, 96",
        "down, 7e03 00000102 03 7e005d 12, 96"
    })
    void anErrorCarriesItsCause(String direction, String hex, int cause) {
        assertThat(codec.tryDecode(octets(hex), message(direction))).isFalse();
        assertThat(codec.lastError().getProtocolCause()).hasValue(cause);
    }

    @ParameterizedTest
    @CsvSource({"7f0002 5f01, UNKNOWN", "6902 4101, MALFORMED", "5f0101, REPEATED"})
    void anIrregularOptionalIeIsReportedAndKept(String ie, IrregularIe.Problem problem) {
        String hex = "7e0044 16 5f0105" + ie;
        RegistrationReject reject = decoded(hex, new RegistrationReject());

        assertThat(reject.getFrame().irregularIeCount()).isOne();
        assertThat(reject.getFrame().getIrregularIe(0).getProblem()).isEqualTo(problem);
        assertThat(codec.encode(reject)).isEqualTo(octets(hex));
    }
}
