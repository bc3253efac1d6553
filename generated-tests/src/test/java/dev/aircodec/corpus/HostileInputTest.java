package dev.aircodec.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Contents;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build runs this by itself, in a heap of 256 MB. */
class HostileInputTest {
    private static final int INPUTS = 1_000_000;

    @ParameterizedTest
    @CsvSource({
        "nr-rrc-random, DL-DCCH-Message",
        "ngap-random, NGAP-PDU",
        "ss-ber, SS-Info",
        "csn1-random, Downlink RLC/MAC control message",
        "l3-random, L3-Downlink",
        "eps-random, EPS-Downlink",
        "5gs-random, 5GS-Uplink",
        "sms-random, SMS-Downlink"
    })
    void givesOnlyValuesAndErrors(String file, String type) {
        List<Vector> vectors = Vector.in(file)
                .filter(vector -> vector.text("type").equals(type))
                .toList();
        List<byte[]> valid =
                vectors.stream().map(vector -> vector.octets("hex")).toList();
        Message reused = vectors.get(0).newMessage();
        Codec<Message> codec = Contents.codecOf(reused);
        Random random = new Random(1);
        int values = 0;
        for (int i = 0; i < INPUTS; i++) {
            values += codec.tryDecode(damaged(valid.get(random.nextInt(valid.size())), i % 3, random), reused) ? 1 : 0;
        }

        assertThat(values).isBetween(INPUTS / 100, INPUTS - INPUTS / 100);
    }

    private static byte[] damaged(byte[] valid, int how, Random random) {
        byte[] input = Arrays.copyOf(valid, how == 0 ? random.nextInt(valid.length) : valid.length);
        for (int flips = how == 1 ? 1 + random.nextInt(4) : 0; flips > 0; flips--) {
            input[random.nextInt(input.length)] ^= (byte) (1 << random.nextInt(8));
        }
        if (how == 2) {
            // The first octets stay, or nearly every input would end at its header.
            random.nextBytes(input);
            System.arraycopy(valid, 0, input, 0, random.nextInt(Math.min(8, valid.length)));
        }
        return input;
    }
}
