package dev.aircodec.cli;

import dev.aircodec.runtime.Message;
import dev.aircodec.testkit.RandomMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Valid messages from a seed. */
@Command(
        name = "random",
        description = "Prints valid messages, a line of hex each, steering toward what has not turned up yet.",
        footerHeading = "%nExample:%n",
        footer = "  aircodec random --type L3-Downlink --seed 7 --count 1000 --coverage")
@SuppressWarnings("NullAway.Init") // Picocli sets the required options
final class RandomCommand implements Callable<Integer> {
    @Mixin
    private SpecOptions specs = new SpecOptions();

    @Option(names = "--type", paramLabel = "T", required = true, description = "The type, as Name or Module.Name.")
    private String type;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same messages (default: 0).")
    private long seed;

    @Option(names = "--count", paramLabel = "N", description = "How many messages (default: 1).")
    private long count = 1;

    @Option(
            names = "--size",
            paramLabel = "OCTETS",
            description = "The most that a message takes (default: ${DEFAULT-VALUE}).")
    private int size = 1024;

    @Option(names = "--coverage", description = "Say on standard error how many members and alternatives turned up.")
    private boolean coverage;

    @Option(names = "--missing", description = "Also list those that did not.")
    private boolean missing;

    @Option(
            names = "--capture",
            paramLabel = "FILE",
            description = "Also write the messages as a capture that Wireshark opens.")
    private @Nullable Path capture;

    private final Console console;

    RandomCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (count < 0 || size < 1) {
            throw new WrongCall("--count cannot be negative, and --size must be 1 or more");
        }
        Types types = specs.load(console);
        Answers answers = new Answers(console);
        Message prototype = types.message(type);
        RandomMessages<Message> messages =
                new RandomMessages<>(prototype.descriptor()::newMessage, types.codecFor(prototype), seed, size);
        try (Encodings output = new Encodings(types, capture)) {
            for (long i = 0; i < count; i++) {
                answers.print(output.encode(type, messages.next()));
            }
            output.commit();
        } catch (IllegalStateException noneFits) {
            throw new WrongCall(noneFits.getMessage() + "; try a larger --size");
        }
        answers.flush();
        if (missing) {
            messages.coverage().missing().forEach(path -> console.err().println("aircodec: missing " + path));
        }
        if (coverage || missing) {
            console.err().println("aircodec: covered " + messages.coverage());
        }
        return answers.status();
    }
}
