package dev.aircodec.cli;

import dev.aircodec.compiler.Rules;
import dev.aircodec.compiler.Specs;
import dev.aircodec.runtime.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options that say which types there are, and how they are encoded. */
final class SpecOptions {
    @Option(
            names = "--spec",
            paramLabel = "PATH",
            description =
                    "A spec file, a standard as .zip, .docx or .txt, or a folder. Without one, the GSM library is used.")
    private List<Path> specs = new ArrayList<>();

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
        return specs.isEmpty()
                ? Types.library(limits)
                : new Types(
                        new CodecCache(console).load(Specs.read(specs), chosen),
                        chosen.iterator().next(),
                        limits);
    }
}
