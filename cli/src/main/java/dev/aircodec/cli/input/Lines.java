package dev.aircodec.cli.input;

import dev.aircodec.text.SavedText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a text that say something: blank ones and comments are skipped. */
public final class Lines {
    private static final Pattern SKIPPED =
            Pattern.compile("[\\s\\h\u001a]*+((#|//|--|;|[\u2013\u2014]).*|/\\*.*\\*/\\s*)?", Pattern.DOTALL);

    private final BufferedReader reader;
    private final boolean wide;
    private @Nullable String next;

    Lines(InputStream bytes, Optional<Charset> wideCharset) {
        this.reader = new BufferedReader(
                new InputStreamReader(bytes, wideCharset.orElse(StandardCharsets.ISO_8859_1)), 1 << 16);
        this.wide = wideCharset.isPresent();
    }

    /** Returns the next line without taking it, or null at the end. */
    public @Nullable String peek() throws IOException {
        while (next == null) {
            String line = reader.readLine();
            if (line == null) {
                return null;
            }
            // A stream cannot be read twice, so each line shows its own character set.
            line = wide || line.chars().allMatch(c -> c < 0x80)
                    ? line
                    : SavedText.decode(line.getBytes(StandardCharsets.ISO_8859_1));
            line = line.replace("\ufeff", "");
            next = SKIPPED.matcher(line).matches() ? null : line;
        }
        return next;
    }

    public @Nullable String take() throws IOException {
        String line = peek();
        next = null;
        return line;
    }

    /** Tells whether more has arrived, so that the output need not be flushed yet. */
    public boolean isReady() throws IOException {
        return next != null || reader.ready();
    }
}
