package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureDecoderTest {
    @TempDir
    Path folder;

    /** Decodes a pcap of bare GSMTAP, with downlink messages of Abis on ARFCN 20. */
    private Call decode(String format, String... messages) {
        HexFormat hex = HexFormat.of();
        StringBuilder pcap = new StringBuilder("a1b2c3d40002000400000000000000000000ffff000000d9");
        for (String message : messages) {
            pcap.append("0000003c00000000")
                    .append(hex.toHexDigits(16 + message.length() / 2).repeat(2))
                    .append("02040200001400000000000000000000")
                    .append(message);
        }
        return Call.of(folder, hex.parseHex(pcap), "decode", "--format", format, "--input", "-");
    }

    private String alone(String format) {
        return Call.of(folder, "", "decode", "--format", format, "--type", "L3-Downlink", "051801")
                .out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree", "value"})
    void aCommentSaysWhereAMessageWas(String format) {
        assertThat(decode(format, "051801").out())
                .isEqualTo("-- frame 1, 1970-01-01T00:01:00Z, Abis downlink, ARFCN 20\n" + alone(format));
    }

    @Test
    void fieldsJoinTheKeysOfTheFrame() {
        assertThat(decode("fields", "051801").out())
                .isEqualTo(
                        "{\"frame\":1,\"time\":\"1970-01-01T00:01:00Z\",\"channel\":\"Abis\",\"direction\":\"downlink\","
                                + "\"arfcn\":20,\"type\":\"L3-Downlink\","
                                + alone("fields").substring(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "tree"})
    void aMessageThatFailsIsGivenAsHexAndTheRestGoOn(String format) {
        Call call = decode(format, "0518", "051801");

        assertThat(call.out()).containsSubsequence("\"hex\":\"0518\",\"$error\":{", "IDENTITY");
        assertThat(call.err()).contains("2 frames, 1 messages decoded, 1 failed");
        assertThat(call.status()).isOne();
    }
}
