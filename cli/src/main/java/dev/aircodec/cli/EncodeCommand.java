package dev.aircodec.cli;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.Json;
import java.util.HexFormat;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Text to hex. */
@Command(name = "encode", description = "Encodes messages, and prints a line of hex for each.")
final class EncodeCommand extends MessageCommand {
    enum Format {
        JSON
    }

    @Option(names = "--format", paramLabel = "F", description = "json (the default).")
    private Format format = Format.JSON;

    EncodeCommand(Console console) {
        super(console);
    }

    @Override
    List<String> arguments() {
        return List.of();
    }

    @Override
    boolean answersEveryLine() {
        return format == Format.JSON;
    }

    @Override
    String convert(String data, Message message, AnyCodec codec) {
        if (data.indexOf('\ufffd') >= 0) {
            throw new BadLine("the line is not UTF-8, or has a U+FFFD that should be written as an escape");
        }
        return HexFormat.of().formatHex(codec.encode(Json.read(data, message)));
    }
}
