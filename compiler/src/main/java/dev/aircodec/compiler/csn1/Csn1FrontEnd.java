package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.amendment.Amendments;
import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.grammar.Grammar;
import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads CSN.1 files into rules. A faulty definition is only warned of, as the standards' own text has some. */
public final class Csn1FrontEnd {
    private static final Pattern HEAD = Pattern.compile("< *+([^<>:;]*[^<>:; ]) *+> *+" + Statements.SIGN);

    private static final List<String> SUPPLEMENTS = List.of("published-text.csn", "supplement.csn");

    private final Functions functions = new Functions();
    private final Amendments amendments;
    private final Renames renames;
    private final ErrorCollector errors;
    private final List<Passage> builtIn;
    private final List<Passage> written;

    /** Adds the files' amendments and renames to those given. They may be for ASN.1, so the definitions are parsed later. */
    public Csn1FrontEnd(List<SourceFile> files, Amendments amendments, Renames renames, ErrorCollector errors) {
        this.renames = renames;
        this.amendments = amendments;
        this.errors = errors;
        this.builtIn = SUPPLEMENTS.stream()
                .map(name -> SourceFile.builtIn(Csn1FrontEnd.class, name).orElseThrow())
                .flatMap(file -> definitionsOf(file, true).stream())
                .toList();
        this.written = files.stream()
                .flatMap(file -> definitionsOf(file, false).stream())
                .toList();
        if (files.size() == 1 && Statements.of(files.get(0)).isEmpty()) {
            errors.warning(files.get(0).at(0, 0), "the file defines nothing");
        }
    }

    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        Map<List<Object>, Rule> first = new HashMap<>();
        for (Passage definition : written) {
            errors.attempt(() -> rule(definition, Rule.Kind.ORDINARY)).ifPresent(rule -> {
                SourceFile file = rule.location().file();
                Rule earlier = first.putIfAbsent(List.of(file, rule.name()), rule);
                if (earlier != null && file.isPublished()) {
                    errors.warning(
                            rule.location(),
                            "'" + rule.name() + "' is also defined at " + earlier.location() + ", which is taken");
                } else {
                    rules.add(rule);
                }
            });
        }
        builtIn.forEach(definition -> rules.add(rule(
                definition,
                definition.originOf(0).file().name().endsWith(SUPPLEMENTS.get(0))
                        ? Rule.Kind.STAND_IN
                        : Rule.Kind.BUILT_IN)));
        return rules;
    }

    private List<Passage> definitionsOf(SourceFile file, boolean isBuiltIn) {
        List<Passage> definitions = new ArrayList<>();
        for (Passage statement : Statements.of(file)) {
            if (Amendments.isOne(statement)) {
                amendments.add(statement, isBuiltIn, errors);
            } else if (Renames.isOne(statement)) {
                renames.add(statement, isBuiltIn, errors);
            } else if (!errors.attempt(() -> functions.accept(statement)).orElse(true)) {
                definitions.add(statement);
            }
        }
        return definitions;
    }

    private Rule rule(Passage text, Rule.Kind kind) {
        MatchResult head = new Cursor(text.text(), text::at).expect(HEAD, "a definition, which starts '< name > ::='");
        String name = Spelling.singleSpaced(head.group(1));
        Location place = text.at(head.start(1), head.end(1));
        Passage amended = amendments.amend(
                new Amendments.Target(name, List.of(place.file().stem()), false), text);
        return new Rule(name, place, commentAbove(text.at(0, 1)), body(name, amended), kind);
    }

    /** Slips are mended only where the text cannot be parsed, and warned of only if that is then all there was. */
    private Node body(String name, Passage definition) {
        try {
            return new ErrorCollector().attempt(() -> parse(definition, errors)).orElseGet(() -> {
                ErrorCollector slips = new ErrorCollector();
                Node body = parse(Slips.mend(definition, slips), slips);
                errors.addAll(slips);
                return body;
            });
        } catch (SpecError error) {
            return Grammar.faulty(name, error, errors);
        }
    }

    /** Warns only of a definition that can be parsed. */
    private Node parse(Passage definition, ErrorCollector warnings) {
        Cursor in = new Cursor(definition.text(), definition::at);
        in.expect(HEAD, "'< name > ::='");
        ErrorCollector own = new ErrorCollector();
        Node body = new DescriptionParser(in, functions.byName(), own).description();
        // The standards leave the last semicolon off now and then.
        while (!in.atEnd()) {
            in.expect(";");
        }
        warnings.addAll(own);
        return body;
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
}
