package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.SpecException;
import dev.aircodec.compiler.Specs;
import dev.aircodec.runtime.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options that say which types there are, and how they are encoded. */
final class SpecOptions {
    @Option(
            names = "--spec",
            paramLabel = "PATH",
            description = SpecPaths.SPEC + " Without one, the GSM and NAS libraries are used.")
    private List<String> specs = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "R",
            description = "The ASN.1 encoding rules: uper (the default), aper or ber.")
    private String rules = "uper";

    @Option(
            names = "--max-octets",
            paramLabel = "N",
            description = "Refuse a longer message (default: ${DEFAULT-VALUE}).")
    private int maxOctets = Limits.DEFAULT.maxMessageOctets();

    @Option(
            names = "--max-depth",
            paramLabel = "N",
            description = "Refuse deeper recursion (default: ${DEFAULT-VALUE}).")
    private int maxDepth = Limits.DEFAULT.maxDepth();

    @Option(names = "--max-items", paramLabel = "N", description = "Refuse a longer list (default: ${DEFAULT-VALUE}).")
    private int maxItems = Limits.DEFAULT.maxListItems();

    @Option(names = "--strict", description = "Take every warning of a spec as an error.")
    private boolean strict;

    @Option(
            names = "--class-path",
            paramLabel = "PATH",
            split = "${sys:path.separator}",
            description =
                    "Jars or folders with the classes of the codings that the specs bind, and the libraries that they use.")
    private List<Path> classPath = new ArrayList<>();

    boolean areGiven() {
        return !specs.isEmpty();
    }

    Limits limits() {
        try {
            return Limits.DEFAULT
                    .withMaxMessageOctets(maxOctets)
                    .withMaxDepth(maxDepth)
                    .withMaxListItems(maxItems);
        } catch (IllegalArgumentException e) {
            throw new WrongCall(String.valueOf(e.getMessage()));
        }
    }

    Types load(Console console) throws IOException {
        Set<Rules> chosen = Rules.parse(rules);
        if (chosen.size() > 1) {
            throw new WrongCall("--rules takes one set of rules here");
        }
        Limits limits = limits();
        if (specs.isEmpty()) {
            return Types.library(limits);
        }
        Specs read = SpecPaths.read(specs, console).withLibraries(BundledCatalog.librariesAnd(classPath));
        Options options = Options.forPackage(CodecCache.PACKAGE)
                .withRules(chosen)
                .withRecordOffsets(true)
                .withStrict(strict)
                .withLenient(true);
        return new Types(
                new CodecCache(console, classPath).load(read, options),
                chosen.iterator().next(),
                limits,
                name -> faultsOf(name, read, options));
    }

    /** Returns the errors for which a type was left out, if that is why it is unknown. */
    private static Optional<String> faultsOf(String type, Specs specs, Options options) {
        try {
            Compilation.of(specs, options.withRoots(List.of(type)));
            return Optional.empty();
        } catch (SpecException faults) {
            return Optional.of("'" + type + "' cannot be used:\n" + faults.getMessage())
                    .filter(text -> !faults.problems().isEmpty());
        }
    }
}
