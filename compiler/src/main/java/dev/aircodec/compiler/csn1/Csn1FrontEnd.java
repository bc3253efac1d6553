package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.grammar.Grammar;
import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads CSN.1 files into rules. A faulty definition is only warned of, as the standards' own text has some. */
public final class Csn1FrontEnd {
    private static final Pattern HEAD = Pattern.compile("< *+([^<>:;]*[^<>:; ]) *+> *+::=");

    private final Supplement supplement = new Supplement();
    private final ErrorCollector errors;

    private Csn1FrontEnd(ErrorCollector errors) {
        this.errors = errors;
    }

    public static List<Rule> read(List<SourceFile> files, ErrorCollector errors) {
        Csn1FrontEnd reader = new Csn1FrontEnd(errors);
        List<Passage> builtIn = reader.definitionsOf(builtInSupplement(), true);
        List<Passage> written = files.stream()
                .flatMap(file -> reader.definitionsOf(file, false).stream())
                .toList();
        List<Rule> rules = new ArrayList<>();
        written.forEach(definition -> errors.attempt(() -> reader.rule(definition, Rule.Kind.ORDINARY))
                .ifPresent(rules::add));
        if (rules.isEmpty()
                && written.isEmpty()
                && files.size() == 1
                && Passage.statementsOf(files.get(0)).isEmpty()) {
            errors.warning(files.get(0).at(0, 0), "the file defines nothing");
        }
        builtIn.forEach(definition -> rules.add(reader.rule(definition, Rule.Kind.BUILT_IN)));
        reader.supplement.reportUnused(errors);
        return rules;
    }

    private List<Passage> definitionsOf(SourceFile file, boolean builtIn) {
        return Passage.statementsOf(file).stream()
                .filter(statement -> !statement.text().equals(";")
                        && !errors.attempt(() -> supplement.accept(statement, builtIn))
                                .orElse(true))
                .toList();
    }

    private Rule rule(Passage written, Rule.Kind kind) {
        MatchResult head =
                new Cursor(written.text(), written::at).expect(HEAD, "a definition, which starts '< name > ::='");
        String name = Rule.spelling(head.group(1));
        Passage amended = supplement.amend(name, written);
        Cursor in = new Cursor(amended.text(), amended::at);
        Node body;
        try {
            in.expect(HEAD, "'< name > ::='");
            body = new DescriptionParser(in, supplement.functions()).description();
            // The standards leave the last semicolon off now and then.
            if (!in.atEnd()) {
                in.expect(";");
            }
        } catch (SpecError error) {
            body = Grammar.faulty(name, error, errors);
        }
        return new Rule(name, written.at(head.start(1), head.end(1)), commentAbove(written.at(0, 1)), body, kind);
    }

    private static String commentAbove(Location place) {
        List<String> lines = place.file()
                .text()
                .substring(
                        Math.max(0, place.start() - 2000),
                        place.start() - place.column() + 1 < place.start() - 2000
                                ? place.start()
                                : place.start() - place.column() + 1)
                .lines()
                .map(String::strip)
                .toList();
        int first = lines.size();
        while (first > 0 && lines.get(first - 1).startsWith("--")) {
            first--;
        }
        return lines.subList(first, lines.size()).stream()
                .map(line -> line.substring(2).strip())
                .collect(Collectors.joining("\n"));
    }

    private static SourceFile builtInSupplement() {
        try (InputStream text = Csn1FrontEnd.class.getResourceAsStream("supplement.csn")) {
            return new SourceFile("built-in supplement.csn", new String(text.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
