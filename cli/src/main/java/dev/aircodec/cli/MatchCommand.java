package dev.aircodec.cli;

import dev.aircodec.cli.input.Input;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.SavedText;
import dev.aircodec.text.TextException;
import dev.aircodec.text.bitfield.BitFieldScript;
import dev.aircodec.text.bitfield.BitTemplate;
import dev.aircodec.text.notation.Mismatch;
import dev.aircodec.text.notation.Template;
import dev.aircodec.text.notation.Templates;
import dev.aircodec.text.notation.ValueNotation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Messages against a template. */
@Command(
        name = "match",
        description = "Says of each message whether it matches a template, or in which fields it does not.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  aircodec match --templates cell.tpl --template 'clearing(0)' 032502e090",
            "  aircodec match --type L3-Downlink --template 'DISCONNECT : ?' 832502e090",
            "  aircodec match --templates script.bf --template press_hash 23352c23"
        })
final class MatchCommand implements Callable<Integer> {
    @Mixin
    private SpecOptions specs = new SpecOptions();

    @Mixin
    private MessageInput source = new MessageInput();

    @Option(
            names = "--templates",
            paramLabel = "FILE",
            description = "A file with named templates or just one, or a bit-field script.")
    private @Nullable Path file;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "Which of them, as NAME or NAME(ARGUMENTS). Without --templates, a template's text or file.")
    private @Nullable String name;

    @Parameters(paramLabel = "HEX", description = "A message.")
    private List<String> messages = new ArrayList<>();

    private final Console console;

    MatchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Answers answers = new Answers(console);
        try (Input input = source.open(messages, console)) {
            Function<byte[], List<Mismatch>> comparison = comparison();
            source.assumeAnyType();
            source.eachEncoding(input, false, answers, (type, octets) -> {
                List<Mismatch> mismatches = comparison.apply(octets);
                if (mismatches.isEmpty()) {
                    return "match";
                }
                answers.fail();
                return mismatches.stream()
                        .map(mismatch -> "\n  " + mismatch)
                        .collect(Collectors.joining("", "mismatch", ""));
            });
        }
        return answers.status();
    }

    private Function<byte[], List<Mismatch>> comparison() throws IOException {
        if (file == null && name != null && new File(name).isFile()) {
            file = Path.of(name);
            name = null;
        }
        String text = file != null
                ? SavedText.read(file)
                : Optional.ofNullable(name).orElseThrow(() -> new WrongCall("give --templates, --template or both"));
        Optional<String> chosen = Optional.ofNullable(file == null ? null : name);
        try {
            if (text.contains("MSG3_BEGIN")) {
                BitFieldScript script = BitFieldScript.parse(text);
                script.warnings().forEach(console::warn);
                String wanted = chosen.orElseGet(() ->
                        only(script.messages().stream().map(BitTemplate::name).toList()));
                return script.message(wanted)
                        .orElseThrow(() -> new WrongCall("the script has no message '" + wanted + "'"))::mismatches;
            }
            Types types = specs.load(console);
            Template template = template(text, chosen, types);
            Message received = template.type().newMessage();
            return octets -> template.mismatches(types.decode(octets, received, null));
        } catch (TextException e) {
            throw new WrongCall((file == null ? "--template" : file) + ": " + e.getMessage());
        }
    }

    private Template template(String text, Optional<String> chosen, Types types) {
        if (ValueNotation.typeOf(text).isEmpty()) {
            return Template.parse(
                    text,
                    types.message(source.type()
                                    .orElseThrow(() -> new WrongCall("say with --type what the template is of")))
                            .descriptor());
        }
        Templates templates = Templates.parse(text, types.catalog());
        return templates.get(chosen.orElseGet(() -> only(templates.names())));
    }

    private static String only(List<String> names) {
        if (names.size() != 1) {
            throw new WrongCall("say with --template which is meant: "
                    + names.stream().limit(20).collect(Collectors.joining(", ")));
        }
        return names.get(0);
    }
}
