package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessageInputTest {
    private static final byte[] EMPTY_PCAP =
            HexFormat.of().parseHex("d4c3b2a1020004000000000000000000ffff000001000000");

    @TempDir
    Path folder;

    private Call decode(String input, String... arguments) {
        return Call.of(
                folder,
                input,
                Stream.concat(Stream.of("decode", "--format", "json"), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private static void assertRefused(Call call, String error) {
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(error);
    }

    @Test
    void aSuffixOrAnOptionMakesTextRawOctets() throws IOException {
        Call expected = decode("", "--type", "CHANNEL REQUEST", "41");
        String file = Files.writeString(folder.resolve("burst.BIN"), "A").toString();

        assertThat(expected.status()).isZero();
        assertThat(decode("", "--type", "CHANNEL REQUEST", "--input", file)).isEqualTo(expected);
        assertThat(decode("A", "--type", "CHANNEL REQUEST", "--binary", "--input", "-"))
                .isEqualTo(expected);
        assertRefused(decode("", "--input", file), "the input is raw octets; say with --type");
    }

    @Test
    void anArgumentIsOneMessageWhateverItsLines() {
        Call expected = decode("", "--type", "L3-Downlink", "051801");

        assertThat(expected.status()).isZero();
        assertThat(decode("", "--type", "L3-Downlink", "0518\n01")).isEqualTo(expected);
        assertThat(decode("", "--type", "L3-Downlink", "0000  05 18\n0002  01")).isEqualTo(expected);
        assertThat(decode("", "L3-Downlink\t051801")).isEqualTo(expected);
    }

    @Test
    void aBlankArgumentIsAnEmptyMessage() {
        assertThat(decode("", "--type", "L3-Downlink", " ").out())
                .contains("$error")
                .hasLineCount(1);
    }

    @Test
    void aLineWithoutItsTypeFailsAlone() {
        Call call = decode("051801\nL3-Downlink\t051801\n", "--input", "-");

        assertThat(call.out())
                .containsSubsequence("without --type, a line is TYPE<tab>DATA", "IDENTITY")
                .hasLineCount(2);
        assertThat(call.status()).isOne();
    }

    @Test
    void theInputIsOneFileOrArguments() {
        assertRefused(decode("", "--input", "-", "051801"), "not both");
        assertRefused(decode("", "--input", folder.toString()), folder + " is a folder");
    }

    @Test
    void aCaptureIsForDecodeWithoutAType() {
        assertRefused(
                Call.of(
                        folder,
                        EMPTY_PCAP,
                        "match",
                        "--type",
                        "L3-Downlink",
                        "--template",
                        "DISCONNECT : ?",
                        "--input",
                        "-"),
                "only decode reads a capture");
        assertRefused(
                Call.of(folder, EMPTY_PCAP, "decode", "--type", "L3-Downlink", "--input", "-"), "leave out --type");
    }
}
