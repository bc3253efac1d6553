package dev.aircodec.compiler.table;

import dev.aircodec.compiler.grammar.ExpressionParser;
import dev.aircodec.compiler.grammar.Rule;
import dev.aircodec.compiler.model.Doc;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.SpecError;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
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
    /** A word processor breaks a cell before its clause number, and a spreadsheet then quotes it. */
    private static final Pattern LINE = Pattern.compile("(?m)^(?:.*\\t.*\\n(?=\\d+(?:\\.\\d+)+[a-z]?\"?\\h*\\t))?.*$");

    /** Returns the rows that say something: no blank lines, comments or Markdown rules. */
    static List<Row> split(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        StringJoiner comment = new StringJoiner("\n");
        for (Matcher line = LINE.matcher(file.text()); line.find(); ) {
            String text = line.group().replaceAll("\\h", " ").strip();
            if (text.startsWith("#")) {
                comment.add(text.replaceFirst("#+", "").strip());
                continue;
            }
            if (!text.matches("[-|: ]*")) {
                rows.add(new Row(cells(file, line.start(), line.end()), comment.toString()));
            }
            comment = new StringJoiner("\n");
        }
        return rows;
    }

    Location location() {
        return cells.get(0).to(cells.get(cells.size() - 1));
    }

    /** Returns a cell's text with single spaces and plain hyphens, or nothing for a cell that the row lacks. */
    String cell(int column) {
        return column < cells.size()
                ? Rule.spelling(cells.get(column).text()).replaceAll("[\u2010-\u2015\u2212]", "-")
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
