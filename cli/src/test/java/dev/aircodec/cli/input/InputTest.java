package dev.aircodec.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            a1b2c3d4,         CAPTURE
            a1b23c4d,         CAPTURE
            d4c3b2a1,         CAPTURE
            4d3cb2a1,         CAPTURE
            0a0d0d0a,         CAPTURE
            '',               TEXT
            30350d0a1a,       TEXT
            fffe30003500,     TEXT
            300035000a00,     TEXT
            051801,           BINARY
            3000,             BINARY
            3000350001000200, BINARY
            """)
    void theFirstOctetsShowTheFormAndAreNotLost(String hex, Input.Form form) throws IOException {
        byte[] octets = HexFormat.of().parseHex(hex);
        try (Input input = Input.of(new ByteArrayInputStream(octets))) {
            assertThat(input.form()).isEqualTo(form);
            assertThat(input.whole()).isEqualTo(octets);
        }
    }

    @Test
    void saysThatGzipEndsEarly() {
        assertThatThrownBy(() -> Input.of(new ByteArrayInputStream(new byte[] {0x1f, (byte) 0x8b, 8, 0})))
                .hasMessageStartingWith("the input starts as gzip does");
    }

    @Test
    void unpacksGzip() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write("; first\n\n051801\n".getBytes(StandardCharsets.UTF_8));
        }
        try (Input input = Input.of(new ByteArrayInputStream(zipped.toByteArray()))) {
            assertThat(input.form()).isEqualTo(Input.Form.TEXT);
            assertThat(input.lines().take()).isEqualTo("051801");
        }
    }

    @Test
    void doesNotWaitForMoreThanAShortFirstLine() throws IOException {
        InputStream later = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("a pipe would block here");
            }
        };
        try (Input input =
                Input.of(new SequenceInputStream(new ByteArrayInputStream(new byte[] {'e', '5', '\n'}), later))) {
            assertThat(input.lines().take()).isEqualTo("e5");
        }
    }
}
