package dev.aircodec.cli;

import dev.aircodec.compiler.SpecException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "aircodec",
        description = "Decodes and encodes mobile signalling, and generates Java codecs for it.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        footer = "%nExit status: 0, 1 if a message failed, 2 for a wrong call or spec.")
public final class Main {
    static final int MESSAGE_FAILED = 1;
    static final int WRONG_CALL = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(Console.ofProcess(), arguments));
    }

    static int run(Console console, String... arguments) {
        int status = new CommandLine(new Main())
                .addSubcommand(new DecodeCommand(console))
                .addSubcommand(new EncodeCommand(console))
                .addSubcommand(new GenerateCommand(console))
                .setCaseInsensitiveEnumValuesAllowed(true)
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
        } else if (error instanceof WrongCall) {
            console.err().println("error: " + error.getMessage());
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
