package dev.aircodec.compiler.document;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The table of a message, as a standard prints it (TS 24.007 11.2).
 *
 * @param directions uplink, downlink, both or, if the standard does not say, none
 * @param headings those of its clause and of the clauses around that
 */
record PrintedMessage(String name, Set<String> directions, String headings, Line place, List<Row> rows) {
    private static final Pattern REFERENCE = Pattern.compile(
            "(?i)(.*?)[ ,(]*(?:see )?(?:(?:sub)?clause )?((?:\\d+|\\b[A-Z])(?:\\. ?\\d+[a-z]{0,2})+)[.)]*");
    private static final Pattern NOTE = Pattern.compile("(?i) ?\\((?:see )?NOTE[ \\d,]*\\)");

    /**
     * A row, which has six cells unless it is faulty.
     *
     * @param clause the number that followed its type, or nothing
     */
    record Row(List<String> cells, String clause, Line line) {
        static final int COLUMNS = 6;

        /** A row may have an empty cell too many at either end, or lack its empty first one. */
        static Row of(Grid.Row row) {
            List<String> all = row.cells();
            int end = all.size();
            while (end > COLUMNS && all.get(end - 1).isEmpty()) {
                end--;
            }
            int start = end == COLUMNS + 1 && all.get(0).isEmpty() ? 1 : 0;
            boolean untagged = end == COLUMNS - 1 && all.get(3).matches("L?V(-E)?");
            String[] cells = IntStream.range(untagged ? -1 : start, end)
                    .mapToObj(i -> i < 0 ? "" : NOTE.matcher(all.get(i)).replaceAll(""))
                    .toArray(String[]::new);
            Matcher reference = REFERENCE.matcher(cells.length > 2 ? cells[2] : "");
            if (!reference.matches()) {
                return new Row(List.of(cells), "", row.line());
            }
            cells[2] = reference.group(1);
            return new Row(List.of(cells), reference.group(2).replace(" ", ""), row.line());
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        String name() {
            return cell(1);
        }

        String type() {
            return cell(2);
        }
    }

    /** Returns the rows up to that of the message type, or none if there is no such row. */
    List<Row> header() {
        for (int i = 0; i < rows.size() && rows.get(i).cell(0).isEmpty(); i++) {
            Row row = rows.get(i);
            if (row.type().matches("(?i)(.* )?message type") || row.name().matches("(?i).* message identity")) {
                return rows.subList(0, i + 1);
            }
        }
        return List.of();
    }

    List<Row> body() {
        return rows.subList(header().size(), rows.size());
    }
}
