package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The errors of specs, and nothing else. */
@Command(
        name = "check",
        description = "Reports every error in specs, and generates nothing.",
        footerHeading = "%nExample:%n",
        footer = "  aircodec check --spec 38331.zip")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private SpecPaths specs = new SpecPaths();

    @Option(
            names = "--rules",
            paramLabel = "R",
            description = "The ASN.1 encoding rules: uper (the default), aper or ber.")
    private String rules = "uper";

    @Option(names = "--root", paramLabel = "T", description = "Only a fault that this type reaches is an error.")
    private List<String> roots = new ArrayList<>();

    @Option(names = "--strict", description = SpecPaths.STRICT)
    private boolean strict;

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Compilation compilation = Compilation.of(
                specs.read(console),
                Options.forPackage("spec")
                        .withRules(Rules.parse(rules))
                        .withRoots(roots)
                        .withStrict(strict));
        console.warnOf(compilation);
        console.out()
                .print("types: " + compilation.types().size() + ", errors: 0, warnings: "
                        + compilation.warnings().size() + "\n");
        return 0;
    }
}
