package dev.aircodec.compiler.csn1;

import dev.aircodec.compiler.grammar.ExpressionParser;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What specs say beside their definitions: the functions that they bind, and their changes to others' definitions. */
final class Supplement {
    private static final Pattern FUNCTION = Pattern.compile("([A-Za-z]\\w*+) *+\\( *+(\\w++) *+\\) *+=");
    private static final Pattern TARGET = Pattern.compile("<([^<>]++)>(?: *+in ++([\\w.-]++))?");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

    private final Map<String, UnaryOperator<Expression>> functions = new HashMap<>();
    private final List<Amendment> amendments = new ArrayList<>();
    private final Set<Amendment> applied = new HashSet<>();

    /** Text that is put in place of each match, or if those are {@code kept}, after each. */
    private record Edit(Pattern pattern, Passage text, boolean kept) {}

    /** Changes to the definitions of a name. It applies where all of its edits match, and nothing that it is {@code unless}. */
    private record Amendment(
            String key,
            Optional<String> file,
            List<Edit> edits,
            List<Pattern> unless,
            boolean builtIn,
            Location location) {
        boolean appliesTo(String name, Passage definition) {
            return key.equals(Rule.key(name))
                    && file.map(stem -> definition
                                    .at(0, 1)
                                    .file()
                                    .stem()
                                    .equalsIgnoreCase(stem.replaceFirst("(?i)\\.csn1?$", "")))
                            .orElse(true)
                    && edits.stream()
                            .allMatch(edit ->
                                    edit.pattern().matcher(definition.text()).find())
                    && unless.stream()
                            .noneMatch(pattern ->
                                    pattern.matcher(definition.text()).find());
        }
    }

    /** Takes a statement that is not a definition, and tells whether it was one of those. Later ones prevail. */
    boolean accept(Passage statement, boolean builtIn) {
        Cursor in = new Cursor(statement.text(), statement::at);
        if (in.acceptWord("function")) {
            function(in);
        } else if (in.at("amend") || in.at("replace")) {
            amendments.add(amendment(statement, in, builtIn));
        } else {
            return false;
        }
        return true;
    }

    Map<String, UnaryOperator<Expression>> functions() {
        return functions;
    }

    /** A user's amendment of a definition is made to the text as published, and turns the built-in ones off. */
    Passage amend(String name, Passage definition) {
        boolean byUser = amendments.stream().anyMatch(one -> !one.builtIn() && one.appliesTo(name, definition));
        Passage amended = definition;
        for (Amendment amendment : amendments) {
            if (amendment.builtIn() != byUser && amendment.appliesTo(name, amended)) {
                applied.add(amendment);
                for (Edit edit : amendment.edits()) {
                    amended = amended.replace(edit.pattern(), edit.text(), edit.kept());
                }
            }
        }
        return amended;
    }

    void reportUnused(ErrorCollector errors) {
        amendments.stream()
                .filter(one -> !one.builtIn() && one.unless().isEmpty() && !applied.contains(one))
                .forEach(one -> errors.error(one.location(), "no definition has this name and the text to be changed"));
    }

    private void function(Cursor in) {
        MatchResult head = in.expect(FUNCTION, "'name(n) ='");
        ExpressionParser parser = new ExpressionParser(in, functions);
        int start = in.position();
        List<Expression> values = new ArrayList<>();
        do {
            values.add(parser.expression());
        } while (in.accept(","));
        if (values.size() > 1
                && values.stream().anyMatch(value -> value.constant().isEmpty())) {
            throw new SpecError(in.from(start), "a table holds only numbers");
        }
        in.expect(";");
        functions.put(
                head.group(1),
                argument -> values.size() > 1
                        ? new Expression.Table(
                                values.stream()
                                        .map(value -> value.constant().orElseThrow())
                                        .toList(),
                                argument)
                        : values.get(0).with(variable -> variable.name().equals(head.group(2)) ? argument : variable));
    }

    private static Amendment amendment(Passage statement, Cursor in, boolean builtIn) {
        boolean whole = in.acceptWord("replace") || !in.acceptWord("amend");
        int start = in.position();
        MatchResult target = in.expect(TARGET, "'< name >'");
        Location location = in.from(start);
        List<Edit> edits = new ArrayList<>();
        List<Pattern> unless = new ArrayList<>();
        if (whole) {
            int body = in.position();
            in.expect("::=");
            edits.add(new Edit(
                    Pattern.compile("::=.*+"),
                    statement.part(body, statement.text().length()),
                    false));
        }
        while (!whole && (edits.isEmpty() || !in.accept(";"))) {
            boolean kept = in.acceptWord("after");
            if (!kept && in.acceptWord("unless")) {
                unless.add(sought(statement, in));
                continue;
            }
            if (!kept && !in.acceptWord("change")) {
                throw in.expected("'change', 'after' or 'unless'");
            }
            Pattern pattern = sought(statement, in);
            in.expect(kept ? "add" : "to");
            edits.add(new Edit(pattern, quoted(statement, in), kept));
        }
        return new Amendment(
                Rule.key(target.group(1)), Optional.ofNullable(target.group(2)), edits, unless, builtIn, location);
    }

    private static Pattern sought(Passage statement, Cursor in) {
        int start = in.position();
        Passage text = quoted(statement, in);
        if (text.text().isBlank()) {
            throw new SpecError(in.from(start), "there is no text to look for");
        }
        return text.pattern();
    }

    private static Passage quoted(Passage statement, Cursor in) {
        MatchResult found = in.expect(QUOTED, "text in double quotes");
        return statement.part(found.start(1), found.end(1));
    }
}
