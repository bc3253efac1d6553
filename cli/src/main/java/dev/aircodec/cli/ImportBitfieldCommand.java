package dev.aircodec.cli;

import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import dev.aircodec.text.bitfield.BitFieldScript;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A test script's messages as octets and masks. */
@Command(
        name = "import-bitfield",
        description = "Prints a line {\"name\", \"hex\", \"mask\"} for each message of a GSM test script.")
@SuppressWarnings("NullAway.Init") // Picocli sets the parameter
final class ImportBitfieldCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A script in the bit-field notation.")
    private Path file;

    private final Console console;

    ImportBitfieldCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        BitFieldScript script;
        try {
            script = BitFieldScript.read(file);
        } catch (TextException e) {
            throw new WrongCall(file + ": " + e.getMessage());
        }
        if (script.messages().isEmpty()) {
            console.warn(file + " has no MSG3_BEGIN");
        }
        script.warnings().forEach(warning -> console.warn(file + ": " + warning));
        Answers answers = new Answers(console);
        HexFormat hex = HexFormat.of();
        script.messages()
                .forEach(message -> answers.print(
                        "{\"name\": " + Json.quote(message.name()) + ", \"hex\": \"" + hex.formatHex(message.octets())
                                + "\", \"mask\": \"" + hex.formatHex(message.mask()) + "\"}"));
        return answers.status();
    }
}
