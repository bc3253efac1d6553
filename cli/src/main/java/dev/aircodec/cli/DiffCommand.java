package dev.aircodec.cli;

import dev.aircodec.cli.input.HexText;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.notation.Diff;
import dev.aircodec.text.notation.Mismatch;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Two encodings, field by field. */
@Command(
        name = "diff",
        description = "Lists the fields in which two messages differ. The exit status is 1 if any does.",
        footerHeading = "%nExample:%n",
        footer = "  aircodec diff --type L3-Downlink 832502e090 832502e291")
@SuppressWarnings("NullAway.Init") // Picocli sets the required options
final class DiffCommand implements Callable<Integer> {
    @Mixin
    private SpecOptions specs = new SpecOptions();

    @Option(names = "--type", paramLabel = "T", required = true, description = "The type, as Name or Module.Name.")
    private String type;

    @Parameters(paramLabel = "HEX", arity = "2", description = "The expected message, and then the received one.")
    private List<String> messages;

    private final Console console;

    DiffCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Types types = specs.load(console);
        Message expected = types.newMessage(type);
        Answers answers = new Answers(console);
        answers.give(() -> {
            byte[] first = HexText.parse(messages.get(0));
            byte[] second = HexText.parse(messages.get(1));
            List<Mismatch> found = Diff.between(
                    types.decode(first, expected, null), types.decode(second, types.newMessage(type), null));
            if (found.isEmpty()) {
                return Arrays.equals(first, second) ? "the same" : "the same value, in other octets";
            }
            answers.fail();
            return found.stream().map(Mismatch::toString).collect(Collectors.joining("\n"));
        });
        return answers.status();
    }
}
