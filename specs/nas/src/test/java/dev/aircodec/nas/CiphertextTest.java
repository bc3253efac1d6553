package dev.aircodec.nas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.nas.eps.EpsUplink;
import dev.aircodec.nas.fivegs.FiveGsUplink;
import dev.aircodec.runtime.GsmCodec;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CiphertextTest {
    private static final int BODIES = 50_000;

    private final GsmCodec codec = new GsmCodec();
    private final EpsUplink eps = new EpsUplink();

    @ParameterizedTest
    @CsvSource({
        "27, 0743 0003 5200c2, true",
        "27, 0201da 3005aa, false",
        "27, 0201da 3001aa, true",
        "17, 0201da 3005aa, true"
    })
    void aCipheredBodyIsTypedOnlyIfItIsAWholeMessage(String header, String body, boolean typed) {
        codec.decode(HexFormat.of().parseHex(header + "0000000001" + body.replace(" ", "")), eps);

        assertThat(eps.getSecurityProtectedNasMessage().getBody().hasPlain()).isEqualTo(typed);
    }

    @Test
    void randomOctetsAreNoErrorAndSeldomAMessage() {
        var fiveGs = new FiveGsUplink();
        Random random = new Random(1);
        byte[] pdu = new byte[30];
        int mistaken = 0;
        for (int i = 0; i < BODIES; i++) {
            random.nextBytes(pdu);
            pdu[0] = 0x27;
            codec.decode(pdu, eps);
            mistaken += eps.getSecurityProtectedNasMessage().getBody().hasPlain() ? 1 : 0;
            pdu[0] = 0x7e;
            pdu[1] = 2;
            codec.decode(pdu, fiveGs);
            mistaken += fiveGs.getSecurityProtected5GsNasMessage().getBody().hasPlain() ? 1 : 0;
        }

        assertThat(mistaken).isLessThan(BODIES / 5000);
    }
}
