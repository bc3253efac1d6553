package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.Node;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.Meaning;
import dev.aircodec.compiler.model.Step;
import dev.aircodec.compiler.model.Type;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code meaning} table: which members it is for, and either the names of their values or what those stand for. */
final class MeaningTable {
    private static final Pattern SETTING = Pattern.compile("(for|bits|unit|decimals|name) (.+)");
    private static final Pattern RANGE = Pattern.compile("(\\w+)(?: ?- ?(\\w+))?");
    private static final Pattern PLACEHOLDER = Pattern.compile("([^{}]*+)(?:\\{([^{}:]++)(?::([^{}]++))?}|$)");
    private static final Expression OWN = new Expression.Variable(Meaning.OWN, -1);

    private final Table table;
    private final Codings codings;
    private final List<Target> targets = new ArrayList<>();
    private final Map<String, Row> settings = new HashMap<>();
    private final List<Meaning.Case> cases = new ArrayList<>();
    private final Map<String, BigInteger> names = new LinkedHashMap<>();

    /** The end of a member's path, in which {@code *} stands for any characters of one name. */
    record Target(String written, Pattern pattern, Location location) {}

    MeaningTable(Table table, Codings codings) {
        this.table = table;
        this.codings = codings;
        table.rows().forEach(this::add);
        if (targets.isEmpty() || cases.isEmpty()) {
            throw new SpecError(
                    table.location(), "a meaning has a line 'for MEMBER', and rows of When | Number | Text");
        }
    }

    Location location() {
        return table.location();
    }

    List<Target> targets() {
        return targets;
    }

    /** Returns the width that the members must have. */
    OptionalLong bits() {
        return number("bits", 1, Step.MAX_WIDTH);
    }

    /** Returns the names of values, if that is all that the table says. */
    Optional<Map<String, BigInteger>> names() {
        return Optional.of(names).filter(all -> all.size() == cases.size());
    }

    Meaning meaning() {
        return new Meaning(
                setting("name"), setting("unit"), (int) number("decimals", 1, 9).orElse(0), cases, table.comment());
    }

    private String setting(String name) {
        return Optional.ofNullable(settings.get(name))
                .map(row -> row.cell(0).substring(name.length() + 1))
                .orElse("");
    }

    private OptionalLong number(String name, long min, long max) {
        Row row = settings.get(name);
        return row == null
                ? OptionalLong.empty()
                : OptionalLong.of(Row.number(setting(name), row.location(), min, max));
    }

    private void add(Row row) {
        Matcher setting = SETTING.matcher(row.cell(0));
        if (!row.isOneCell() && row.cells().size() <= 3) {
            cases.add(caseOf(row));
        } else if (!row.isOneCell() || !setting.matches()) {
            throw new SpecError(
                    row.location(),
                    "expected the columns When | Number | Text, or a line that starts with for, bits, unit, decimals or name");
        } else if (setting.group(1).equals("for")) {
            Contents.items(setting.group(2))
                    .forEach(path -> targets.add(new Target(path, patternOf(path), row.location())));
        } else if (settings.put(setting.group(1), row) != null) {
            throw new SpecError(row.location(), "this line is given twice");
        }
    }

    /** A path has a line end before each name, as names may hold dots. */
    private static Pattern patternOf(String path) {
        return Pattern.compile(
                Stream.of(path.split(" \\. ", -1))
                                .map(name -> Stream.of(name.strip().split("\\*", -1))
                                        .map(Pattern::quote)
                                        .collect(Collectors.joining("[^\n]*", "\n", "")))
                                .collect(Collectors.joining())
                        + "\\z",
                Pattern.CASE_INSENSITIVE);
    }

    private Meaning.Case caseOf(Row row) {
        String when = row.cell(0);
        Matcher range = RANGE.matcher(when);
        long first = 0;
        Expression condition = Expression.of(1);
        if (when.startsWith("if ")) {
            condition = expression(when.substring("if ".length()), row.at(0));
        } else if (!range.matches()) {
            throw new SpecError(row.at(0), "expected a value, a range such as 1-62, 'if' and a condition, or 'else'");
        } else if (!when.equals("else")) {
            first = Row.number(range.group(1), row.at(0), 0, Long.MAX_VALUE);
            long last = range.group(2) == null ? first : Row.number(range.group(2), row.at(0), first, Long.MAX_VALUE);
            condition = Expression.of(
                    Expression.of(Expression.of(first), Expression.Operator.AT_MOST, OWN),
                    Expression.Operator.AND,
                    Expression.of(OWN, Expression.Operator.AT_MOST, Expression.of(last)));
            if (first == last && row.cell(1).isEmpty() && !row.cell(2).contains("{")) {
                names.putIfAbsent(row.cell(2), BigInteger.valueOf(first));
            }
            if (row.cell(1).matches("-?\\d+(, ?-?\\d+)+")
                    && Contents.items(row.cell(1)).size() != last - first + 1) {
                throw new SpecError(row.at(1), "expected a number for each of the " + (last - first + 1) + " values");
            }
        }
        return new Meaning.Case(
                condition, row.cell(1).isEmpty() ? Optional.empty() : Optional.of(numberOf(row, first)), text(row));
    }

    /** A list has a number for each value from the first on. */
    private static Expression numberOf(Row row, long first) {
        return row.cell(1).matches("-?\\d{1,18}(, ?-?\\d{1,18})+")
                ? new Expression.Table(
                        Contents.items(row.cell(1)).stream().map(Long::valueOf).toList(),
                        Expression.of(OWN, Expression.Operator.MINUS, Expression.of(first)))
                : expression(row.cell(1), row.at(1));
    }

    private List<Meaning.Piece> text(Row row) {
        List<Meaning.Piece> pieces = new ArrayList<>();
        Matcher piece = PLACEHOLDER.matcher(row.cell(2));
        for (int at = 0; at < row.cell(2).length(); at = piece.end()) {
            if (!piece.region(at, row.cell(2).length()).lookingAt()) {
                throw new SpecError(row.at(2), "a value stands in braces, as in {x + 1} or {x:08x}");
            }
            pieces.add(new Meaning.Piece(
                    piece.group(1),
                    Optional.ofNullable(piece.group(2)).map(value -> expression(value, row.at(2))),
                    piece.group(3) == null ? "" : format(piece.group(3).strip(), piece.group(2), row.at(2))));
        }
        return pieces;
    }

    private String format(String written, String value, Location at) {
        if (written.matches("(0[1-9]\\d?)?[dx]")) {
            return written;
        }
        return codings.of(written, at, List.of())
                .filter(node -> expression(value, at) instanceof Expression.Variable)
                .map(Node.Converted.class::cast)
                .filter(coded -> coded.type() instanceof Type.TextType
                        && coded.conversion().arguments().isEmpty())
                .map(coded -> coded.conversion().className())
                .orElseThrow(
                        () -> new SpecError(
                                at,
                                "expected a format such as 02d or 08x, or after a member's name, the keyword of a coding of text"));
    }

    private static Expression expression(String text, Location at) {
        return Contents.wholeExpression(
                new Cursor(text.strip().startsWith("-") ? "0 " + text : text, (start, end) -> at));
    }
}
