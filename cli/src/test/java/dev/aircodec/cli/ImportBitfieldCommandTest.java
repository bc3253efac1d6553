package dev.aircodec.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportBitfieldCommandTest {
    private static final String SCRIPT = """
            MSG3_BEGIN(status) IE(header) MSG3_END(status)
            IE_BEGIN(header)
                BF(8, 5, ACT_CHECK, discriminator, SILENT)
                BF(2, 1, ACT_SHOW, sequence, SILENT)
                BF(6, 0x31, ACT_CHECK, type, SILENT)
            IE_END(header)
            """;
    private static final String LINE = "{\"name\": \"status\", \"hex\": \"0571\", \"mask\": \"ff3f\"}\n";

    @TempDir
    Path folder;

    private Call run(String script) throws IOException {
        return Call.of(
                folder,
                "",
                "import-bitfield",
                Files.writeString(folder.resolve("s.bf"), script).toString());
    }

    @Test
    void theMaskHasTheCheckedBits() throws IOException {
        assertThat(run(SCRIPT)).isEqualTo(new Call(0, LINE, ""));
    }

    @Test
    void aMisspeltEndIsAWarning() throws IOException {
        Call call = run(SCRIPT.replace("IE_END(header)", "IE_END(heder)"));

        assertThat(call.out()).isEqualTo(LINE);
        assertThat(call.err()).startsWith("warning: ").contains("s.bf: ", "'header' is closed as 'heder'");
        assertThat(call.status()).isZero();
    }

    @Test
    void soIsAScriptWithoutMessages() throws IOException {
        Call call = run("#define MM 5\n");

        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("s.bf has no MSG3_BEGIN");
        assertThat(call.status()).isZero();
    }

    @Test
    void anUnknownIeIsAnError() throws IOException {
        Call call = run(SCRIPT.replace("IE(header)", "IE(cause)"));

        assertThat(call.err()).contains("s.bf: ", "no IE is called 'cause'");
        assertThat(call.status()).isEqualTo(2);
    }
}
