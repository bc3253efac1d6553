package dev.aircodec.cli;

import dev.aircodec.cli.input.BadInput;
import dev.aircodec.cli.input.HexText;
import dev.aircodec.cli.input.Input;
import dev.aircodec.cli.input.Lines;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the messages are and of what type, and the loop over them. */
final class MessageInput {
    @Option(
            names = "--type",
            paramLabel = "T",
            description = "The type, as Name or Module.Name. Without it, a line is TYPE<tab>DATA.")
    private @Nullable String type;

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "A file with a message a line, or - for standard input.")
    private @Nullable String file;

    /** Gives the output for the data of one message, with the name of its type. */
    @FunctionalInterface
    interface Conversion<T> {
        String apply(String type, T data) throws IOException;
    }

    Optional<String> type() {
        return Optional.ofNullable(type);
    }

    /** Has every line be data alone, for a command that knows the type by other means. */
    void assumeAnyType() {
        type = "";
    }

    Input open(List<String> arguments, Console console) throws IOException {
        if (arguments.isEmpty() == (file == null)) {
            throw new WrongCall(
                    file == null
                            ? "there is no input; give --input FILE, or - for standard input"
                            : "give messages as arguments or with --input, not both");
        }
        if (file == null) {
            String lines = arguments.stream()
                    .map(argument -> argument.isBlank()
                            ? "''H"
                            : argument.contains("  ") ? argument : argument.replaceAll("\\R", " "))
                    .collect(Collectors.joining("\n"));
            return Input.of(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)));
        }
        if (Files.isDirectory(Path.of(file))) {
            throw new WrongCall(file + " is a folder");
        }
        return Input.of(file.equals("-") ? console.in() : Files.newInputStream(Path.of(file)));
    }

    /** Fails at once on a type that is wrong for every message, or that arguments lack. */
    void check(Types types, List<String> arguments) {
        type().ifPresent(types::message);
        if (type == null && arguments.stream().anyMatch(argument -> argument.indexOf('\t') < 0)) {
            throw new WrongCall("say with --type what the messages are");
        }
    }

    /** Answers each message of hex, or the one message of a binary file. */
    void eachEncoding(Input input, boolean binary, Answers answers, Conversion<byte[]> conversion) throws IOException {
        if (input.form() == Input.Form.CAPTURE && !binary) {
            throw new WrongCall("only decode reads a capture");
        }
        if (binary
                || input.form() == Input.Form.BINARY
                || (file != null && file.matches("(?is).*\\.(bin|raw|ber|der|[ua]?per)"))) {
            String name =
                    type().orElseThrow(() -> new WrongCall("the input is raw octets; say with --type what they are"));
            answers.give(() -> conversion.apply(name, input.whole()));
        } else {
            Lines lines = input.lines();
            eachLine(lines, answers, (name, data) -> conversion.apply(name, HexText.read(data, lines)));
        }
    }

    void eachLine(Lines lines, Answers answers, Conversion<String> conversion) throws IOException {
        for (String line = lines.take(); line != null; line = lines.take()) {
            String text = line;
            int tab = line.indexOf('\t');
            answers.give(() -> {
                if (type == null && tab < 0) {
                    throw new BadInput("without --type, a line is TYPE<tab>DATA");
                }
                return type != null
                        ? conversion.apply(type, text)
                        : conversion.apply(
                                text.substring(0, tab).replace('\u00a0', ' ').strip(), text.substring(tab + 1));
            });
            if (!lines.isReady()) {
                answers.flush();
            }
        }
    }
}
