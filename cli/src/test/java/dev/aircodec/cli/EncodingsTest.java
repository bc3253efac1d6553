package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @TempDir
    Path folder;

    private Call random(String type, Path capture) {
        return Call.of(folder, "", "random", "--type", type, "--capture", capture.toString());
    }

    @ParameterizedTest
    @CsvSource({"IDENTITY REQUEST, L3-Downlink", "IDENTITY RESPONSE, L3-Uplink", "CHANNEL REQUEST, CHANNEL REQUEST"})
    void aMessageIsCapturedUnderItsEntryPoint(String type, String entryPoint) {
        Path capture = folder.resolve("out.pcapng");

        assertThat(random(type, capture).err()).isEmpty();
        assertThat(Call.of(folder, "", "decode", "--format", "json", "--input", capture.toString())
                        .out())
                .contains("\"type\":\"" + entryPoint + "\",\"value\":")
                .hasLineCount(1);
    }

    @Test
    void aWrongCallLeavesAnEarlierCaptureAndNothingElse() throws IOException {
        Path capture = Files.writeString(folder.resolve("out.pcapng"), "earlier");

        assertThat(Call.of(folder, "{}", "encode", "--format", "value", "--input", "-", "--capture", capture.toString())
                        .status())
                .isEqualTo(2);
        assertThat(capture).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.pcapng");
    }

    @Test
    void aFolderIsNotReplaced() {
        Call call = random("CHANNEL REQUEST", folder);

        assertThat(call.err()).contains(folder + " is not a plain file");
        assertThat(call.status()).isEqualTo(2);
    }
}
