package dev.aircodec.cli;

import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Fields;
import dev.aircodec.text.Json;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Hex to text. */
@Command(name = "decode", description = "Decodes messages that are given in hex.")
final class DecodeCommand extends MessageCommand {
    enum Format {
        TREE,
        JSON,
        FIELDS
    }

    @Option(names = "--format", paramLabel = "F", description = "tree (the default), json or fields.")
    private Format format = Format.TREE;

    @Parameters(paramLabel = "HEX", description = "A message.")
    private List<String> messages = new ArrayList<>();

    DecodeCommand(Console console) {
        super(console);
    }

    @Override
    List<String> arguments() {
        return messages;
    }

    @Override
    boolean answersEveryLine() {
        return format != Format.TREE;
    }

    @Override
    String convert(String data, Message message, AnyCodec codec) {
        byte[] encoding = octets(data);
        FieldOffsets offsets = new FieldOffsets();
        codec.decode(encoding, message, format == Format.JSON ? null : offsets);
        return switch (format) {
            case JSON -> Json.write(message);
            case FIELDS -> Fields.json(message, offsets);
            case TREE -> Fields.tree(message, offsets, encoding).stripTrailing();
        };
    }

    private static byte[] octets(String data) {
        String digits = data.replaceAll("[\\s\\h]+", "");
        digits.codePoints().filter(c -> !HexFormat.isHexDigit(c)).findFirst().ifPresent(c -> {
            throw new BadLine("'" + Character.toString(c) + "' is not a hex digit");
        });
        if (digits.length() % 2 != 0) {
            throw new BadLine("an odd number of hex digits, " + digits.length() + ", cannot be octets");
        }
        return HexFormat.of().parseHex(digits);
    }
}
