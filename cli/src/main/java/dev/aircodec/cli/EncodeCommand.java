package dev.aircodec.cli;

import dev.aircodec.cli.input.Input;
import dev.aircodec.text.Json;
import dev.aircodec.text.SavedText;
import dev.aircodec.text.notation.Template;
import dev.aircodec.text.notation.Templates;
import dev.aircodec.text.notation.ValueNotation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Text to hex. */
@Command(
        name = "encode",
        description = "Encodes messages, and prints a line of hex for each.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  aircodec encode --type L3-Uplink --input messages.jsonl --capture out.pcapng",
            "  aircodec encode --spec rrc --type UL-CCCH-Message --format value --input a.val"
        })
final class EncodeCommand implements Callable<Integer> {
    enum Format {
        JSON,
        VALUE
    }

    @Mixin
    private SpecOptions specs = new SpecOptions();

    @Mixin
    private MessageInput source = new MessageInput();

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "json (the default), or value, for which the whole input is one message.")
    private Format format = Format.JSON;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "Take the input for a file of templates, and encode this one, as NAME or NAME(ARGUMENTS).")
    private @Nullable String template;

    @Option(
            names = "--capture",
            paramLabel = "FILE",
            description = "Also write the messages as a capture that Wireshark opens.")
    private @Nullable Path capture;

    private final Console console;

    EncodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Answers answers = new Answers(console);
        try (Input input = source.open(List.of(), console)) {
            Types types = specs.load(console);
            source.check(types, List.of());
            try (Encodings output = new Encodings(types, capture)) {
                if (format == Format.JSON && template == null) {
                    source.eachLine(
                            input.lines(),
                            answers,
                            (type, json) -> output.encode(type, Json.read(json, types.message(type))));
                } else {
                    String text = SavedText.decode(input.whole());
                    answers.give(() -> template == null
                            ? value(text, types, output)
                            : filled(Templates.parse(text, types.catalog()).get(template), types, output));
                }
                output.commit();
            }
        }
        return answers.status();
    }

    private String value(String text, Types types, Encodings output) throws IOException {
        int tab = source.type().isEmpty() ? text.indexOf('\t') : -1;
        boolean typed = tab > 0
                && types.catalog().find(text.substring(0, tab).strip()).size() == 1
                && !text.substring(tab).stripLeading().startsWith("::=");
        String type = typed
                ? text.substring(0, tab).strip()
                : source.type()
                        .or(() -> ValueNotation.typeOf(text))
                        .orElseThrow(() ->
                                new WrongCall("say with --type what the value is, or start it with 'name Type ::='"));
        return output.encode(
                type, ValueNotation.read(typed ? " ".repeat(tab) + text.substring(tab) : text, types.message(type)));
    }

    private static String filled(Template template, Types types, Encodings output) throws IOException {
        String type = types.nameOf(template.type());
        return output.encode(type, template.fill(types.message(type)));
    }
}
