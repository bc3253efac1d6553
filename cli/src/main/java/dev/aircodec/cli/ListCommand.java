package dev.aircodec.cli;

import dev.aircodec.compiler.Compilation;
import dev.aircodec.compiler.Options;
import dev.aircodec.compiler.Rules;
import dev.aircodec.runtime.Catalog;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.Kind;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.Member;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The names of types. */
@Command(
        name = "list",
        description = "Lists types with their modules, and marks the roots, which no other type uses.",
        footerHeading = "%nExamples:%n",
        footer = {"  aircodec list attach", "  aircodec list --spec 36331.zip --roots"})
final class ListCommand implements Callable<Integer> {
    @Option(
            names = "--spec",
            paramLabel = "PATH",
            description = SpecPaths.SPEC + " Without one, the GSM and NAS libraries are listed.")
    private List<String> specs = new ArrayList<>();

    @Option(names = "--roots", description = "List only the roots.")
    private boolean roots;

    @Parameters(paramLabel = "WORD", description = "List only names that have this in them, in any case.")
    private List<String> words = new ArrayList<>();

    private final Console console;

    ListCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<Compilation.TypeName> types = specs.isEmpty() ? library() : typesOfSpecs();
        List<Compilation.TypeName> found = types.stream()
                .filter(type -> (type.root() || !roots)
                        && words.stream().allMatch(word -> loose(type.name()).contains(loose(word))))
                .sorted(Comparator.comparing(Compilation.TypeName::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        Answers answers = new Answers(console);
        found.forEach(type -> answers.print(Console.printable(type.name()) + "\t" + Console.printable(type.module())
                + (type.root() ? "\troot" : "")));
        if (found.isEmpty()) {
            console.warn("no type has such a name");
        }
        return answers.status();
    }

    /** The rules are not known here, and BER is the one that leaves no type out for its own sake. */
    private List<Compilation.TypeName> typesOfSpecs() {
        Compilation compilation = Compilation.of(
                SpecPaths.read(specs, console),
                Options.forPackage("spec").withRules(Set.of(Rules.BER)).withLenient(true));
        if (!compilation.warnings().isEmpty()) {
            console.warn(
                    "the specs have faults, which 'aircodec check' lists; a type that cannot be used is not listed");
        }
        return compilation.types();
    }

    /** An IE of one field stands in its message as that field, so only what has alternatives or is a burst is a root. */
    private static List<Compilation.TypeName> library() {
        Catalog catalog = Types.library(Limits.DEFAULT).catalog();
        Function<Catalog.Entry, Descriptor> typeOf =
                entry -> catalog.newMessage(entry.qualifiedName()).descriptor();
        Set<Descriptor> used = new HashSet<>();
        catalog.entries().forEach(entry -> collect(typeOf.apply(entry), used));
        return catalog.entries().stream()
                .map(entry -> new Compilation.TypeName(
                        entry.module(),
                        entry.name(),
                        !used.contains(typeOf.apply(entry))
                                && (typeOf.apply(entry).kind() == Kind.CHOICE
                                        || entry.name().matches("[A-Z]+( [A-Z]{3,})+"))))
                .toList();
    }

    private static void collect(Descriptor type, Set<Descriptor> used) {
        type.members().stream().map(Member::type).filter(used::add).forEach(inner -> collect(inner, used));
    }

    private static String loose(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
