package dev.aircodec.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.amendment.Amendments;
import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.asn1.Asn1FrontEnd;
import dev.aircodec.compiler.csn1.Csn1FrontEnd;
import dev.aircodec.compiler.grammar.Grammar;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.model.Definition;
import dev.aircodec.compiler.model.Schema;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.table.TableFrontEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What the front ends make of a spec. So that a spec fits in a row of a table, {@code ~} stands for a line end, and
 * {@code $} marks the place at which a fault is expected.
 *
 * @param errors each as {@code line:column: message}, as are the warnings
 * @param marked the line and column of the mark
 */
public record Models(Schema schema, List<String> errors, List<String> warnings, String marked) {
    /** Reads the body of a module with automatic tags. */
    public static Models asn1(String body) {
        return modules("M DEFINITIONS AUTOMATIC TAGS ::= BEGIN~" + body + "~END");
    }

    public static Models modules(String text) {
        return read("m.asn", text);
    }

    public static Models csn1(String text) {
        return read("m.csn", text);
    }

    public static Models tables(String text) {
        return read("m.ie", text);
    }

    private static Models read(String name, String written) {
        String text = written.replace('~', '\n');
        List<SourceFile> file = List.of(new SourceFile(name, text.replace("$", "")));
        Function<String, List<SourceFile>> files = extension -> name.endsWith(extension) ? file : List.of();
        ErrorCollector errors = new ErrorCollector();
        Amendments amendments = new Amendments();
        Schema schema = Asn1FrontEnd.read(files.apply(".asn"), amendments, false, errors)
                .schema();
        Renames renames = new Renames();
        TableFrontEnd tables = new TableFrontEnd(files.apply(".ie"), schema, List.of(), renames, errors);
        List<Rule> rules = new ArrayList<>(tables.rules());
        if (name.endsWith(".csn")) {
            rules.addAll(new Csn1FrontEnd(file, amendments, renames, errors).rules());
        }
        schema = renames.applyTo(
                tables.withMeanings(
                        schema.plus(new Grammar("", rules, tables.codings()::resolve, List.of(), errors).lower(errors)),
                        List.of()),
                errors);
        String before = text.substring(0, text.indexOf('$') + 1);
        String marked = before.lines().count() + ":" + (before.length() - before.lastIndexOf('\n') - 1);
        return new Models(schema, shown(errors.entries()), shown(errors.warnings()), marked);
    }

    private static List<String> shown(List<ErrorCollector.Entry> entries) {
        return entries.stream()
                .map(one -> one.location().line() + ":" + one.location().column() + ": " + one.message())
                .toList();
    }

    /** Returns a definition of a spec that must have no error. */
    public Definition definition(String name) {
        assertThat(errors).isEmpty();
        assertThat(schema.find(name)).as(name).hasSize(1);
        return schema.find(name).get(0);
    }

    public Type type(String name) {
        return schema.resolve(definition(name).type());
    }

    /** Returns what the values of a type are, as {@link Outline#of(Type)} writes it. */
    public String outline(String name) {
        return new Outline(schema).of(definition(name).type());
    }

    /** Returns how a type lies on the wire, as {@link Outline#wire} writes it. */
    public String wire(String name) {
        return new Outline(schema).wire(type(name));
    }

    /** Asserts that there is just one error, and that it is at the mark. */
    public void hasError(String message) {
        assertThat(errors).singleElement().asString().startsWith(marked + ": ").contains(message);
    }

    /** Asserts that there is no error and just one warning, which is at the mark. */
    public void hasWarning(String message) {
        assertThat(errors).isEmpty();
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith(marked + ": ")
                .contains(message);
    }
}
