package dev.aircodec.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.corpus.ngap.NgapPdu;
import dev.aircodec.corpus.ngap.RrcEstablishmentCause;
import dev.aircodec.runtime.AperCodec;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class NgapApiTest {
    @Test
    void buildsAnInitialUeMessage() {
        byte[] plmn = {0x00, (byte) 0xf1, 0x10};
        byte[] nas = {0x7e, 0x00, 0x41};

        var pdu = new NgapPdu();
        var ies = pdu.getMutableInitiatingMessage().getMutableInitialUeMessage().getMutableProtocolIes();
        ies.setRanUeNgapId(1).setNasPdu(nas);
        var location = ies.getMutableUserLocationInformation().getMutableUserLocationInformationNr();
        location.getMutableNrCgi().setPlmnIdentity(plmn).setNrCellIdentity(1);
        location.getMutableTai().setPlmnIdentity(plmn).setTac(new byte[] {0, 0, 0x75});
        ies.setRrcEstablishmentCause(RrcEstablishmentCause.MO_SIGNALLING);
        byte[] octets = new AperCodec().encode(pdu);

        assertThat(HexFormat.of().formatHex(octets))
                .isEqualTo("000f4029" + "000004" + "005500020001" + "00260004037e0041"
                        + "0079000f4000f110000000001000f110000075" + "005a400118");
    }
}
