package dev.aircodec.cli;

import dev.aircodec.compiler.Specs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The specs of a command that works on nothing else, which may be given with or without an option's name. */
final class SpecPaths {
    @Option(
            names = "--spec",
            paramLabel = "PATH",
            description = "A spec file, a standard as .zip, .docx or .txt, or a folder.")
    private List<Path> named = new ArrayList<>();

    @Parameters(paramLabel = "PATH", description = "The same.")
    private List<Path> bare = new ArrayList<>();

    Specs read() {
        if (named.isEmpty() && bare.isEmpty()) {
            throw new WrongCall("give a spec with --spec");
        }
        return Specs.read(Stream.concat(named.stream(), bare.stream()).toList());
    }
}
