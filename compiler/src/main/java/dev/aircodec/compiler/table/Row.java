package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.ExpressionParser;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line of a table file, split into cells at tabs or bars.
 *
 * @param comment the lines starting with {@code #} directly above it
 */
record Row(List<Location> cells, String comment) {
    private static final Pattern LINE = Pattern.compile("(?m)^.*$");
    private static final Pattern FORMAT = Pattern.compile("(?i)\\t[ \"]*+(?:T|T?V|T?LV(?:-E)?)\\b[^\\t]*+\\t *+\\S");
    private static final Pattern CLAUSE = Pattern.compile("\\d+(?:\\.\\d+[A-Za-z]{0,2})+\"?\\h*\\t");
    private static final Pattern HEADING = Pattern.compile("\\h*+(?:#|(?:message|ie|protocol|dispatch) ).*");
    private static final int COLUMNS = 6;
    private static final int MAX_BREAKS = 4;

    /** Returns the rows that say something: no blank lines, comments or Markdown rules. */
    static List<Row> split(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        StringJoiner comment = new StringJoiner("\n");
        List<MatchResult> lines = LINE.matcher(file.text()).results().toList();
        for (int i = 0; i < lines.size(); i++) {
            MatchResult line = lines.get(i);
            i = lastLineOfRow(lines, i);
            String text = line.group().replaceAll("\\h", " ").strip();
            if (text.startsWith("#")) {
                comment.add(text.replaceFirst("#+", "").strip());
                continue;
            }
            if (!text.matches("[-|: ]*")) {
                rows.add(new Row(cells(file, line.start(), lines.get(i).end()), comment.toString()));
            }
            comment = new StringJoiner("\n");
        }
        return rows;
    }

    Location location() {
        return cells.get(0).to(cells.get(cells.size() - 1));
    }

    /** Returns the whole line, with the quotes that a cell is stripped of. */
    Location line() {
        Location cells = location();
        String text = cells.file().text();
        int end = text.indexOf('\n', cells.end());
        return cells.file().at(cells.start(), end < 0 ? text.length() : end);
    }

    /** Returns a cell's text with single spaces and plain hyphens, or nothing for a cell that the row lacks. */
    String cell(int column) {
        return column < cells.size()
                ? Spelling.singleSpaced(cells.get(column).text()).replaceAll("[\u2010-\u2015\u2212]", "-")
                : "";
    }

    Location at(int column) {
        return cells.get(Math.min(column, cells.size() - 1));
    }

    boolean isOneCell() {
        return cells.size() == 1;
    }

    Doc doc() {
        return new Doc(
                IntStream.range(0, cells.size())
                        .mapToObj(this::cell)
                        .filter(text -> !text.isEmpty() && text.length() < 100)
                        .collect(Collectors.joining(" | ")),
                comment);
    }

    /** Reads a number that is decimal, or hexadecimal or binary with its prefix. */
    static long number(String text, Location at, long min, long max) {
        Matcher number = ExpressionParser.NUMBER.matcher(text.strip());
        if (number.matches() && ExpressionParser.valueOf(number) >= min && ExpressionParser.valueOf(number) <= max) {
            return ExpressionParser.valueOf(number);
        }
        throw new SpecError(at, "expected a number in " + min + ".." + max);
    }

    /**
     * A row that is pasted from a word processor keeps the line breaks of its cells: before a clause's number, or in a
     * name. It goes on until it has its format and length, if that gives no more than its six cells.
     */
    private static int lastLineOfRow(List<MatchResult> lines, int first) {
        String row = lines.get(first).group();
        if (!row.contains("\t")
                || row.contains("|")
                || HEADING.matcher(row).matches()
                || FORMAT.matcher(row).find()) {
            return first;
        }
        for (int last = first + 1; last < lines.size() && last <= first + MAX_BREAKS; last++) {
            String next = lines.get(last).group();
            if (next.isBlank() || next.contains("|") || HEADING.matcher(next).matches()) {
                break;
            }
            row += " " + next;
            if (FORMAT.matcher(row).find() && row.stripTrailing().split("\t", -1).length <= COLUMNS) {
                return last;
            }
        }
        return first + 1 < lines.size()
                        && CLAUSE.matcher(lines.get(first + 1).group()).lookingAt()
                ? first + 1
                : first;
    }

    private static List<Location> cells(SourceFile file, int start, int end) {
        String line = file.text().substring(start, end).replaceAll("[\\h\"&&[^\t]]", " ");
        boolean bars = line.contains("|");
        int at = bars && line.strip().startsWith("|") ? line.indexOf('|') + 1 : 0;
        List<Location> cells = new ArrayList<>();
        for (String cell : line.substring(at).stripTrailing().split(bars ? "\\|" : "\t", 0)) {
            int first = start + at + cell.length() - cell.stripLeading().length();
            cells.add(file.at(first, first + cell.strip().length()));
            at += cell.length() + 1;
        }
        while (cells.size() > 1 && cells.get(cells.size() - 1).text().isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        // What is indented with tabs is still one cell.
        return cells.isEmpty()
                ? List.of(file.at(start, end))
                : cells.stream().filter(cell -> !cell.text().isEmpty()).count() == 1 && !bars
                        ? List.of(cells.get(cells.size() - 1))
                        : cells;
    }
}
