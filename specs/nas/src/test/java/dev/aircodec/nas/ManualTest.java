package dev.aircodec.nas;

import static dev.aircodec.nas.Hex.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.nas.fivegs.FiveGsDownlink;
import dev.aircodec.nas.fivegs.RegistrationRequest;
import dev.aircodec.nas.fivegs.RegistrationType;
import dev.aircodec.runtime.GsmCodec;
import org.junit.jupiter.api.Test;

/** The examples of docs/nas.md. */
class ManualTest {
    private final GsmCodec codec = new GsmCodec();

    @Test
    void buildsARegistrationRequest() {
        var request = new RegistrationRequest();
        request.getMutable5GsRegistrationType().setType(RegistrationType.TYPE_INITIAL);
        request.getMutableNgKsi().setKsi(7);
        request.getMutable5GsMobileIdentity()
                .getMutableSuci()
                .setMcc("001")
                .setMnc("01")
                .setRoutingIndicator("0")
                .setMsin("0123456789");
        request.getMutableRequestedNssai().getMutableSlices().add().setSst(1).setSd(0x010203);
        byte[] octets = new GsmCodec().encode(request);

        assertThat(octets).isEqualTo(octets("7e0041 71 000d 01 00f110 f0ff 0000 1032547698 2f05 0401010203"));
    }

    @Test
    void readsTheAddressOfASession() {
        byte[] octets = octets("7e02 01020304 05 7e0068 01 001e"
                + " 2e0501c2 11 0009 01 0006 31 310101 ff 01 06 060064 060032 2905 01 0a2d0002 1205");

        var downlink = new FiveGsDownlink();
        codec.decode(octets, downlink);
        var transport = downlink.getSecurityProtected5GsNasMessage()
                .getBody()
                .getPlain()
                .getDlNasTransport();
        var accept = transport.getPayloadContainer().getN1Sm().getPduSessionEstablishmentAccept();
        String address = accept.getPduAddress().getIPv4Address().toString();

        assertThat(address).isEqualTo("10.45.0.2");
    }
}
