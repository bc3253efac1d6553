package dev.aircodec.cli;

import dev.aircodec.cli.input.BadInput;
import dev.aircodec.compiler.SpecException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
        name = "aircodec",
        description = "Decodes and encodes mobile signalling, and generates Java codecs for it.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        footer = {
            "%nExamples:",
            "  aircodec decode --type L3-Downlink 832502e090",
            "  aircodec decode --input capture.pcapng",
            "  aircodec list --spec 36331.zip --roots",
            "  aircodec decode --help",
            "%nExit status: 0, 1 if a message failed, 2 for a wrong call or spec."
        })
public final class Main {
    static final int MESSAGE_FAILED = 1;
    static final int WRONG_CALL = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Console.ofProcess(), arguments));
    }

    static int run(Console console, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        Stream.of(
                        new DecodeCommand(console),
                        new EncodeCommand(console),
                        new MatchCommand(console),
                        new DiffCommand(console),
                        new RandomCommand(console),
                        new ImportBitfieldCommand(console),
                        new ListCommand(console),
                        new CheckCommand(console),
                        new ExtractCommand(console),
                        new GenerateCommand(console),
                        new CompletionCommand(line))
                .map(command -> CommandLine.Model.CommandSpec.forAnnotatedObject(command)
                        .mixinStandardHelpOptions(true)
                        .versionProvider(new Version()))
                .forEach(line::addSubcommand);
        int status = line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(console.out())
                .setErr(console.err())
                .setExecutionExceptionHandler((error, command, parsed) -> report(error, console))
                .execute(arguments);
        console.out().flush();
        return status;
    }

    private static int report(Exception error, Console console) throws Exception {
        if (error instanceof SpecException) {
            console.err().println(error.getMessage());
        } else if (error instanceof WrongCall || error instanceof BadInput) {
            console.err().println("error: " + Console.printable(String.valueOf(error.getMessage())));
        } else if (error instanceof NoSuchFileException missing) {
            console.err().println("error: " + missing.getFile() + " does not exist");
        } else if (error instanceof IOException || error instanceof UncheckedIOException) {
            console.err().println("error: " + error);
        } else {
            throw error;
        }
        return WRONG_CALL;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"aircodec " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
