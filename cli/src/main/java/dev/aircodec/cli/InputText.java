package dev.aircodec.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Opens a command's input as lines. */
final class InputText {
    private InputText() {}

    /** Takes a file's name, {@code -} for the stream, or null for the arguments. */
    static BufferedReader open(@Nullable String input, List<String> arguments, InputStream standardInput)
            throws IOException {
        if (input == null) {
            return new BufferedReader(new StringReader(arguments.stream()
                    .map(argument -> argument.replaceAll("\\R", " ") + "\n")
                    .collect(Collectors.joining())));
        }
        if (Files.isDirectory(Path.of(input))) {
            throw new WrongCall(input + " is a folder");
        }
        return decode(input.equals("-") ? standardInput : Files.newInputStream(Path.of(input)));
    }

    /** Reads UTF-8, or UTF-16 if the first character shows that, and drops a byte order mark. */
    private static BufferedReader decode(InputStream bytes) throws IOException {
        PushbackInputStream peeking = new PushbackInputStream(bytes, 2);
        byte[] start = peeking.readNBytes(2);
        peeking.unread(start);
        String hex = HexFormat.of().formatHex(start);
        Charset charset = hex.matches("fffe|..00")
                ? StandardCharsets.UTF_16LE
                : hex.matches("feff|00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
        BufferedReader text = new BufferedReader(new InputStreamReader(peeking, charset), 1 << 16);
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return text;
    }
}
