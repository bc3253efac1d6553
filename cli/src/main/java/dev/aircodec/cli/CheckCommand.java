package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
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

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Compilation compilation =
                Compilation.of(specs.read(), Options.forPackage("spec").withRules(Rules.parse(rules)));
        console.warnOf(compilation);
        console.out()
                .print("types: " + compilation.types().size() + ", errors: 0, warnings: "
                        + compilation.warnings().size() + "\n");
        return 0;
    }
}
