package dev.aircodec.cli.input;

import dev.aircodec.text.SavedText;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** A file or stream, unpacked if it is gzip, and what its first octets show it to be. */
public final class Input implements Closeable {
    static final int MAX_WHOLE = 128 << 20;
    private static final int PEEKED = 4096;
    private static final Pattern CAPTURE = Pattern.compile("a1b2(c3d4|3c4d)|(d4c3|4d3c)b2a1|0a0d0d0a");

    /** What an input holds. */
    public enum Form {
        TEXT,
        BINARY,
        CAPTURE
    }

    private final InputStream bytes;
    private final byte[] start;

    private Input(InputStream source) throws IOException {
        bytes = new BufferedInputStream(source, 1 << 16);
        bytes.mark(PEEKED);
        byte[] buffer = new byte[PEEKED];
        int length = 0;
        // Whoever feeds a pipe a line at a time waits for the answer, so no more is asked for than is needed.
        for (int count = 0;
                count >= 0 && length < 4 && (length < 3 || buffer[length - 1] != '\n');
                length += Math.max(0, count)) {
            count = bytes.read(buffer, length, PEEKED - length);
        }
        start = Arrays.copyOf(buffer, length);
        bytes.reset();
    }

    public static Input of(InputStream source) throws IOException {
        Input input = new Input(source);
        try {
            return input.magic().startsWith("1f8b08") ? new Input(new GZIPInputStream(input.bytes, 1 << 16)) : input;
        } catch (EOFException e) {
            throw new IOException("the input starts as gzip does, and ends before anything is unpacked", e);
        }
    }

    public Form form() {
        if (CAPTURE.matcher(magic()).matches()) {
            return Form.CAPTURE;
        }
        Optional<Charset> wide = SavedText.wideCharsetOf(start);
        String text = new String(start, wide.orElse(StandardCharsets.ISO_8859_1));
        // Without a byte order mark, only a first line of ASCII is taken for UTF-16.
        boolean plausible = wide.isEmpty()
                || text.startsWith("\ufeff")
                || (text.length() > 1 && text.chars().limit(8).allMatch(c -> c < 0x100));
        return plausible && text.chars().noneMatch(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0)
                ? Form.TEXT
                : Form.BINARY;
    }

    public InputStream bytes() {
        return bytes;
    }

    public byte[] whole() throws IOException {
        byte[] all = bytes.readNBytes(MAX_WHOLE);
        if (bytes.read() >= 0) {
            throw new IOException("the input is one message of more than 128 MiB");
        }
        return all;
    }

    public Lines lines() {
        return new Lines(bytes, SavedText.wideCharsetOf(start));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private String magic() {
        return HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    }
}
