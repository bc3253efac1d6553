package dev.aircodec.cli;

import dev.aircodec.cli.input.Input;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Fields;
import dev.aircodec.text.Json;
import dev.aircodec.text.Nesting;
import dev.aircodec.text.notation.ValueNotation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Hex, octets and captures to text. */
@Command(
        name = "decode",
        description = "Decodes messages that are given as hex, as raw octets, or in a capture of GSMTAP.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  aircodec decode --type L3-Downlink 832502e090",
            "  aircodec decode --spec 38331.zip --type DL-DCCH-Message --nested --input x.hex",
            "  aircodec decode --input capture.pcapng --format json"
        })
final class DecodeCommand implements Callable<Integer> {
    enum Format {
        TREE,
        JSON,
        FIELDS,
        VALUE
    }

    @Mixin
    private SpecOptions specs = new SpecOptions();

    @Mixin
    private MessageInput source = new MessageInput();

    @Option(names = "--format", paramLabel = "F", description = "tree (the default), json, fields or value.")
    private Format format = Format.TREE;

    @Option(names = "--nested", description = "Also decode CONTAINING strings, and layer 3 inside UMTS RRC.")
    private boolean nested;

    @Option(
            names = "--binary",
            description = "Take the input for the raw octets of one message, even if it looks like text.")
    private boolean binary;

    @Parameters(paramLabel = "HEX", description = "A message.")
    private List<String> messages = new ArrayList<>();

    private final Console console;
    private final Answers answers;
    private @Nullable Types library;

    DecodeCommand(Console console) {
        this.console = console;
        this.answers = new Answers(console);
    }

    @Override
    public Integer call() throws IOException {
        try (Input input = source.open(messages, console)) {
            Types types = specs.load(console);
            source.check(types, messages);
            if (input.form() == Input.Form.CAPTURE && !binary) {
                if (source.type().isPresent()) {
                    throw new WrongCall("a capture says what its messages are, so leave out --type");
                }
                new CaptureDecoder(types, library(), format, this::decode, answers, console).run(input.bytes());
            } else {
                source.eachEncoding(
                        input, binary, answers, (type, octets) -> decode(types, types.message(type), octets));
            }
        }
        return answers.status();
    }

    private String decode(Types types, Message message, byte[] encoding) {
        FieldOffsets offsets = format == Format.TREE ? new FieldOffsets().keepPartialMessage() : new FieldOffsets();
        try {
            types.decode(encoding, message, format == Format.TREE || format == Format.FIELDS ? offsets : null);
        } catch (DecodeException e) {
            if (format == Format.TREE) {
                console.out().print(Fields.of(message, offsets, Nesting.NONE).tree(encoding, console.coloured(), e));
            }
            throw e;
        }
        if (message instanceof GsmMessage gsm && gsm.tookErrorBranch()) {
            answers.fail();
        }
        Nesting nesting = nested ? new CarriedMessages(types, this::library, console) : Nesting.NONE;
        return switch (format) {
            case JSON -> Json.write(message, nesting);
            case VALUE -> ValueNotation.write(message, nesting);
            case FIELDS -> Fields.of(message, offsets, nesting).json();
            case TREE ->
                Fields.of(message, offsets, nesting)
                        .tree(encoding, console.coloured())
                        .stripTrailing();
        };
    }

    private Types library() {
        if (library == null) {
            library = Types.library(specs.limits());
        }
        return library;
    }
}
