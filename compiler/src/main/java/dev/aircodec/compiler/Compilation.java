package dev.aircodec.compiler;

import dev.aircodec.compiler.amendment.Amendments;
import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.asn1.Asn1FrontEnd;
import dev.aircodec.compiler.csn1.Csn1FrontEnd;
import dev.aircodec.compiler.grammar.Grammar;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.java.JavaGenerator;
import dev.aircodec.compiler.java.plan.Plan;
import dev.aircodec.compiler.java.plan.Planner;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.Origin;
import dev.aircodec.compiler.source.Suggestions;
import dev.aircodec.compiler.table.TableFrontEnd;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Specs that were found sound, from which Java source can be had. Nothing is shared between compilations. */
public final class Compilation {
    private final JavaGenerator generator;

    private final List<SpecException.Problem> warnings;

    /** What other specs need to use this one as a library. */
    private final Grammar grammar;

    private final TableFrontEnd tables;
    private final List<Compilation> libraries;

    private Compilation(
            JavaGenerator generator,
            Grammar grammar,
            TableFrontEnd tables,
            List<Compilation> libraries,
            List<SpecException.Problem> warnings) {
        this.generator = generator;
        this.grammar = grammar;
        this.tables = tables;
        this.libraries = libraries;
        this.warnings = warnings;
    }

    /**
     * Parses and checks specs.
     *
     * <p>A faulty ASN.1 definition is an error if a root reaches it. Without roots, it is an error in a user's own
     * file, and in a standard's document a warning: the types that reach it are then left out.
     *
     * @throws SpecException with all their errors
     */
    public static Compilation of(Specs specs, Options options) {
        return of("", specs, options, new Links(specs.libraries()));
    }

    /** Takes the name of the library that the specs are, or nothing. */
    static Compilation of(String library, Specs specs, Options options, Links links) {
        ErrorCollector errors = new ErrorCollector();
        List<Compilation> libraries = links.of(specs, errors);
        throwIfAny(errors);
        List<Plan> linked = libraries.stream().map(one -> one.generator.plan()).toList();
        specs.warnings().forEach(slip -> errors.warning(slip.location(), slip.message()));
        Set<Rules> encodings = EnumSet.copyOf(options.rules());
        ErrorCollector asn1Errors = new ErrorCollector();
        Amendments amendments = new Amendments();
        Renames renames = new Renames();
        Csn1FrontEnd csn1 = new Csn1FrontEnd(specs.in(Specs.Notation.CSN1), amendments, renames, errors);
        Asn1FrontEnd.Lowered asn1 = Asn1FrontEnd.read(
                specs.in(Specs.Notation.ASN1), amendments, encodings.equals(Set.of(Rules.BER)), asn1Errors);
        Schema modules = asn1.schema()
                .linkedTo(linked.stream().flatMap(Plan::definitions).toList(), errors);
        TableFrontEnd tables = new TableFrontEnd(
                specs.in(Specs.Notation.TABLE),
                modules,
                libraries.stream().map(one -> one.tables.codings()).toList(),
                renames,
                errors);
        List<Rule> rules = new ArrayList<>(tables.rules());
        rules.addAll(csn1.rules());
        amendments.warnOfUnused(errors);
        asn1Errors.warnings().forEach(slip -> errors.warning(slip.location(), slip.message()));

        Grammar grammar = new Grammar(
                library,
                rules,
                tables.codings()::resolve,
                libraries.stream().map(one -> one.grammar).toList(),
                errors);
        List<TableFrontEnd> meant =
                links.meaningsFor(specs).stream().map(one -> one.tables).toList();
        Schema whole = renames.applyTo(tables.withMeanings(modules.plus(grammar.lower(errors)), meant), errors);
        tables.codings().rules().forEach(name -> encodings.addAll(Rules.parse(name)));
        Faults faults = new Faults(whole, asn1, asn1Errors.entries());
        Schema schema = faults.usable();
        Set<ErrorCollector.Entry> fatal = fatal(faults, whole, schema, options);
        for (ErrorCollector.Entry fault : faults.all()) {
            if (fatal.contains(fault)) {
                errors.error(fault.location(), fault.message());
            } else if (fatal.isEmpty()) {
                errors.warning(fault.location(), fault.message() + faults.consequenceOf(fault));
            }
        }
        if (options.strict()) {
            errors.warnings().forEach(warning -> errors.error(warning.location(), warning.message()));
        }
        throwIfAny(errors);
        List<Definition> roots = options.roots().stream()
                .map(name -> root(whole, name))
                .distinct()
                .toList();
        Plan plan = Planner.plan(schema, roots, options.packageName(), linked);
        grammar.offerOnly(plan.definitions().map(Definition::id).collect(Collectors.toSet()));
        return new Compilation(
                new JavaGenerator(plan, encodings, options.recordOffsets()),
                grammar,
                tables,
                libraries,
                errors.warnings().stream().map(Compilation::problem).toList());
    }

    /** Returns the faults that did not stop the compilation, such as a CSN.1 definition that cannot be used. */
    public List<SpecException.Problem> warnings() {
        return warnings;
    }

    /**
     * A type that is generated.
     *
     * @param module its ASN.1 module, or its file for the other notations
     * @param root whether no other type uses it
     */
    public record TypeName(String module, String name, boolean root) {}

    /** Returns the types that have names in the specs. */
    public List<TypeName> types() {
        Set<String> roots = generator.plan().roots().stream()
                .map(root ->
                        root.definition().module() + "." + root.definition().name())
                .collect(Collectors.toSet());
        return generator.plan().entries().stream()
                .map(entry -> entry.definition())
                .map(type ->
                        new TypeName(type.module(), type.name(), roots.contains(type.module() + "." + type.name())))
                .toList();
    }

    /** Returns the names of the codings' classes that the specs use, which the generated code needs beside the runtime. */
    public List<String> codingClasses() {
        return List.copyOf(tables.codings().classes());
    }

    /** Returns the message classes with their codecs. */
    public Sources sources() {
        return new Sources(generator.packageName(), generator.sources(), false);
    }

    /** Returns a class of property tests for each root type. */
    public Sources tests() {
        return new Sources(generator.packageName(), generator.tests(), true);
    }

    /** Returns the libraries that the specs use, directly or not. */
    List<Compilation> libraries() {
        return libraries;
    }

    static void throwIfAny(ErrorCollector errors) {
        if (!errors.isEmpty()) {
            throw new SpecException(
                    errors.entries().stream().map(Compilation::problem).toList());
        }
    }

    /** All faults are errors if they leave nothing. Those that no definition has may have hidden a root. */
    private static Set<ErrorCollector.Entry> fatal(Faults faults, Schema whole, Schema usable, Options options) {
        List<List<Definition>> roots = options.roots().stream().map(whole::find).toList();
        if (options.strict() || usable.definitions().isEmpty()) {
            return faults.all();
        }
        if (roots.contains(List.of())) {
            return faults.ofNoDefinition();
        }
        if (!roots.isEmpty()) {
            return faults.reachedBy(roots.stream().flatMap(List::stream).toList());
        }
        return options.lenient() ? Set.of() : faults.ofTheUser();
    }

    static SpecException.Problem problem(ErrorCollector.Entry error) {
        Location at = error.location();
        Origin origin = at.file().originOf(at.line());
        String message = error.message() + (origin.clause().isEmpty() ? "" : " (under '" + origin.clause() + "')");
        return new SpecException.Problem(
                origin.path(), origin.line(), at.column(), message.replaceAll("[\\p{Cc}&&[^\n\t]]", "?"), at.excerpt());
    }

    private static Definition root(Schema schema, String name) {
        List<Definition> found = schema.find(name);
        if (found.isEmpty()) {
            List<String> known = schema.definitions().stream()
                    .filter(Definition::declared)
                    .map(Definition::name)
                    .toList();
            throw new SpecException(
                    "the root '" + name + "' is not a type of the specs" + Suggestions.didYouMean(name, known));
        }
        if (found.size() > 1) {
            throw new SpecException("the root '" + name + "' is ambiguous; write "
                    + found.stream().map(one -> one.module() + "." + name).collect(Collectors.joining(" or ")));
        }
        return found.get(0);
    }
}
