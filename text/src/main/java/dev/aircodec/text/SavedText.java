package dev.aircodec.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/** Text as editors save it: UTF-8 or UTF-16 with or without a byte order mark, or else Windows-1252. */
public final class SavedText {
    private SavedText() {}

    public static String read(Path file) throws IOException {
        return decode(Files.readAllBytes(file));
    }

    public static String decode(byte[] bytes) {
        String text;
        try {
            Charset wide = wideCharsetOf(bytes).orElse(null);
            text = wide != null
                    ? new String(bytes, wide)
                    : StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString();
        } catch (CharacterCodingException notUtf8) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Returns the kind of UTF-16 that the first character shows, if it does. */
    public static Optional<Charset> wideCharsetOf(byte[] start) {
        String first = HexFormat.of().formatHex(start, 0, Math.min(2, start.length));
        return first.matches("fffe|..00")
                ? Optional.of(StandardCharsets.UTF_16LE)
                : first.matches("feff|00..") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }
}
