package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Specs to Java source. */
@Command(name = "generate", description = "Writes the Java codecs for specs.")
@SuppressWarnings("NullAway.Init") // Picocli sets the required options
final class GenerateCommand implements Callable<Integer> {
    @Option(names = "--spec", paramLabel = "PATH", required = true, arity = "1..*", description = SpecPaths.SPEC)
    private List<String> specs;

    @Option(
            names = "--rules",
            paramLabel = "R",
            description =
                    "The ASN.1 encoding rules: any of uper (the default), aper and ber, with commas between them.")
    private String rules = "uper";

    @Option(names = "--root", paramLabel = "T", description = "Generate only this type and what it reaches.")
    private List<String> roots = new ArrayList<>();

    @Option(names = "--package", paramLabel = "P", required = true, description = "The Java package.")
    private String packageName;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The source root to write to.")
    private Path out;

    @Option(names = "--strict", description = SpecPaths.STRICT)
    private boolean strict;

    private final Console console;

    GenerateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Options options = Options.forPackage(packageName)
                .withRules(Rules.parse(rules))
                .withRoots(roots)
                .withStrict(strict);
        Compilation compilation =
                Compilation.of(SpecPaths.read(specs, console).withLibraries(BundledCatalog.asPublished()), options);
        console.warnOf(compilation);
        Sources sources = compilation.sources();
        Sources.Changes changes = sources.writeTo(out);
        console.err()
                .println(sources.folderIn(out) + ": " + sources.files().size() + " files, " + changes.written()
                        + " written, " + changes.removed() + " removed");
        return 0;
    }
}
