package dev.aircodec.cli;

import dev.aircodec.compiler.Specs;
import dev.aircodec.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A standard's ASN.1, CSN.1 and message tables as files. */
@Command(
        name = "extract",
        description = "Writes out the ASN.1, CSN.1 and message tables that a standard holds.",
        footerHeading = "%nExample:%n",
        footer = "  aircodec extract --spec 44060.zip --out specs")
final class ExtractCommand implements Callable<Integer> {
    @Mixin
    private SpecPaths specs = new SpecPaths();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to write to. Without it, the text is printed.")
    private @Nullable Path out;

    private final Console console;

    ExtractCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Specs read = specs.read(console);
        Map<String, String> texts = read.texts();
        read.slipsOfTables().forEach(slip -> console.err().println(slip.as("warning")));
        if (out == null) {
            texts.values().forEach(text -> console.out().print(Console.printable(text)));
            return 0;
        }
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Path path = out.resolve(file.getKey());
            if (Files.exists(path) && !SavedText.read(path).equals(file.getValue())) {
                throw new WrongCall(path + " has other text, and would be overwritten; nothing was written");
            }
        }
        Files.createDirectories(out);
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Path partial = Files.writeString(out.resolve(file.getKey() + ".partial"), file.getValue());
            console.out()
                    .print(Files.move(partial, out.resolve(file.getKey()), StandardCopyOption.REPLACE_EXISTING) + "\n");
        }
        return 0;
    }
}
