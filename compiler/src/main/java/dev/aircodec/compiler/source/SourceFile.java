package dev.aircodec.compiler.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The text of a spec file. Every line ends with a plain line feed, however it was saved. */
public final class SourceFile {
    private final String path;
    private final String text;
    private final int[] lineStarts;
    private final List<Origin> origins;
    private final boolean published;

    /** Takes the path that errors are to show, and the text. */
    public SourceFile(String path, String text) {
        this(path, text, List.of(), false);
    }

    /** Takes a spec that was put together, with the origin of each line, and whether it comes from a standard. */
    public SourceFile(String path, String text, List<Origin> origins, boolean published) {
        this.published = published;
        this.path = path;
        this.origins = origins;
        // A byte order mark also turns up inside a file that was joined from several.
        String lines = text.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\ufeff", "")
                .replace("\u001a", "")
                .replace("\u00ad", "")
                .replace('\u00a0', ' ');
        this.text = Typography.plain(SymbolFont.plain(lines), !path.matches("(?is).*\\.ie"));
        this.lineStarts = IntStream.rangeClosed(0, this.text.length())
                .filter(i -> i == 0 || this.text.charAt(i - 1) == '\n')
                .toArray();
    }

    /** Returns a spec that lies beside a class of the compiler, if there is one of that name. */
    public static Optional<SourceFile> builtIn(Class<?> beside, String name) {
        try (InputStream text = beside.getResourceAsStream(name)) {
            return text == null
                    ? Optional.empty()
                    : Optional.of(new SourceFile(
                            "built-in " + name, new String(text.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Origin originOf(int line) {
        return origins.isEmpty() ? new Origin(path, line, "") : origins.get(Math.min(line, origins.size()) - 1);
    }

    /** Tells whether this is a standard's own text, which a user cannot edit. */
    public boolean isPublished() {
        return published;
    }

    public String path() {
        return path;
    }

    /** Returns the file's name without its folders. */
    public String name() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Returns the file's name without its folders and extension. */
    public String stem() {
        return name().replaceFirst("\\.[^.]*$", "");
    }

    public String text() {
        return text;
    }

    public Location at(int start, int end) {
        return new Location(this, start, end);
    }

    /** Returns the line of an offset, counted from 1. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOf(int line) {
        return lineStarts[line - 1];
    }

    public String lineText(int line) {
        return text.substring(startOf(line), line < lineStarts.length ? lineStarts[line] - 1 : text.length());
    }

    public Location wholeLine(int line) {
        return at(startOf(line), startOf(line) + lineText(line).length());
    }

    /** Reads UTF-8 or UTF-16, or else the Windows code page in which word processors save. */
    public static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            if (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
