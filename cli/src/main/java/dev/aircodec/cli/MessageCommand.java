package dev.aircodec.cli;

import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Specs;
import dev.aircodec.runtime.CodecException;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Json;
import dev.aircodec.text.TextException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What decode and encode share: the types, and a loop that answers each input line. */
abstract class MessageCommand implements Callable<Integer> {
    @Option(
            names = "--spec",
            paramLabel = "PATH",
            description = "A spec file or folder. Without one, the GSM library is used.")
    private List<Path> specs = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "R", description = "The ASN.1 encoding rules: uper (the default), aper or ber.")
    private String rules = "uper";

    @Option(
            names = "--type",
            paramLabel = "T",
            description = "The type, as Name or Module.Name. Without it, a line is TYPE<tab>DATA.")
    private @Nullable String type;

    @Option(
            names = "--input",
            paramLabel = "FILE",
            description = "A file with a message a line, or - for standard input.")
    private @Nullable String input;

    private final Console console;
    private boolean failed;

    MessageCommand(Console console) {
        this.console = console;
    }

    /** Returns the messages that were given as arguments. */
    abstract List<String> arguments();

    /** Returns the output for one message, without a last line end. */
    abstract String convert(String data, Message message, AnyCodec codec);

    /** Tells whether a program reads the output, and so needs a line for each input line, blank ones too. */
    abstract boolean answersEveryLine();

    @Override
    public final Integer call() throws IOException {
        if (arguments().isEmpty() == (input == null)) {
            throw new WrongCall(
                    input == null
                            ? "there is no input; give --input FILE, or - for standard input"
                            : "give messages as arguments or with --input, not both");
        }
        Set<Rules> chosen = Rules.parse(rules);
        if (chosen.size() > 1) {
            throw new WrongCall("--rules takes one set of rules here");
        }
        try (BufferedReader lines = InputText.open(input, arguments(), console.in())) {
            Types types = new Types(
                    specs.isEmpty()
                            ? new dev.aircodec.cli.gsm.SpecCatalog()
                            : new CodecCache(console).load(Specs.read(specs), chosen));
            requireType(types);
            AnyCodec codec = new AnyCodec(specs.isEmpty() ? Rules.BER : chosen.iterator().next());
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (answersEveryLine() || !line.isBlank()) {
                    console.out().print(answer(line, types, codec) + "\n");
                }
                // Whoever feeds a pipe a line at a time waits for the answer; whoever closed one wants no more.
                if (!lines.ready() && console.out().checkError()) {
                    throw new WrongCall("cannot write the output");
                }
            }
        }
        return failed ? Main.MESSAGE_FAILED : 0;
    }

    private void requireType(Types types) {
        try {
            Optional.ofNullable(type).ifPresent(types::message);
        } catch (BadLine unknown) {
            throw new WrongCall(String.valueOf(unknown.getMessage()));
        }
        if (type == null && arguments().stream().anyMatch(argument -> argument.indexOf('\t') < 0)) {
            throw new WrongCall("say with --type what the messages are");
        }
    }

    private String answer(String line, Types types, AnyCodec codec) {
        try {
            if (type != null) {
                return converted(line, types.message(type), codec);
            }
            int tab = line.indexOf('\t');
            if (tab < 0) {
                throw new BadLine("without --type, a line is TYPE<tab>DATA");
            }
            return converted(line.substring(tab + 1),
                    types.message(line.substring(0, tab).strip()),
                    codec);
        } catch (CodecException e) {
            return error(e.getReason(), e.getPath(), Integer.toString(e.getBitOffset()));
        } catch (TextException e) {
            return error(e.getReason(), e.getPath(), "null");
        } catch (BadLine e) {
            return error(String.valueOf(e.getMessage()), "", "null");
        }
    }

    private String converted(String data, Message message, AnyCodec codec) {
    String answer = convert(data, message, codec);
    failed |= this instanceof DecodeCommand && message instanceof GsmMessage gsm && gsm.tookErrorBranch();
    return answer;
}

private String error(String message, String path, String bit) {
        failed = true;
        return "{\"$error\":{\"message\":" + Json.quote(message) + ",\"path\":" + Json.quote(path) + ",\"bit\":" + bit
                + "}}";
    }
}
