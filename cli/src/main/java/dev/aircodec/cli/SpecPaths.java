package dev.aircodec.cli;

import dev.aircodec.compiler.Specs;
import dev.aircodec.compiler.StandardsArchive;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The specs of a command that works on nothing else, which may be given with or without an option's name. */
final class SpecPaths {
    static final String SPEC =
            "A spec file, a folder, or a standard: as .zip, .docx, .doc or .txt, or as 3gpp:38.331:18.4.0.";
    static final String STRICT = "Take every warning as an error.";

    @Option(names = "--spec", paramLabel = "PATH", description = SPEC)
    private List<String> named = new ArrayList<>();

    @Parameters(paramLabel = "PATH", description = "The same.")
    private List<String> bare = new ArrayList<>();

    /** Reads specs, and first fetches those that are given by their numbers. They may use the bundled libraries. */
    static Specs read(List<String> specs, Console console) {
        StandardsArchive own = StandardsArchive.cachedIn(console.cache());
        StandardsArchive archive = Optional.ofNullable(System.getProperty(StandardsArchive.PROPERTY))
                .map(own::at)
                .orElse(own);
        try {
            return Specs.read(specs.stream()
                            .map(spec -> StandardsArchive.isNumber(spec)
                                    ? archive.fetch(spec, line -> console.err().println("aircodec: " + line))
                                    : Path.of(spec))
                            .toList())
                    .withLibraries(BundledCatalog.librariesAnd(List.of()));
        } catch (InvalidPathException e) {
            throw new WrongCall(String.valueOf(e.getMessage()));
        }
    }

    Specs read(Console console) {
        if (named.isEmpty() && bare.isEmpty()) {
            throw new WrongCall("give a spec with --spec");
        }
        return read(Stream.concat(named.stream(), bare.stream()).toList(), console);
    }
}
