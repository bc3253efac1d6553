package dev.aircodec.compiler.table;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a table file, split into cells at tabs or bars.
 *
 * @param comment the lines starting with {@code #} directly above it
 */
record Row(List<Location> cells, String comment) {
    /** Returns the rows that say something: no blank lines, comments or Markdown rules. */
    static List<Row> split(SourceFile file) {
        List<Row> rows = new ArrayList<>();
        StringJoiner comment = new StringJoiner("\n");
        for (Matcher line = Pattern.compile("(?m)^.*$").matcher(file.text()); line.find(); ) {
            String text = line.group().replaceAll("\\h", " ").strip();
            if (text.startsWith("#")) {
                comment.add(text.substring(1).strip());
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

    String cell(int column) {
        return cells.get(column).text();
    }

    private static List<Location> cells(SourceFile file, int start, int end) {
        String line = file.text().substring(start, end).replaceAll("[\\h&&[^\t]]", " ");
        boolean bars = line.contains("|");
        int at = bars && line.strip().startsWith("|") ? line.indexOf('|') + 1 : 0;
        List<Location> cells = new ArrayList<>();
        for (String cell : line.substring(at).stripTrailing().split(bars ? "\\|" : "\t", 0)) {
            int first = start + at + cell.length() - cell.stripLeading().length();
            cells.add(file.at(first, first + cell.strip().length()));
            at += cell.length() + 1;
        }
        return cells.isEmpty() ? List.of(file.at(start, end)) : cells;
    }
}
