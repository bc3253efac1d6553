package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of a document.
 *
 * @param before the paragraphs between it and the table before, without the empty ones
 */
record Grid(List<Line> before, List<Row> rows) {
    /** A row, with each cell's paragraphs joined, and a line that shows it. */
    record Row(List<String> cells, Line line) {
        /** Returns the cells that have text. */
        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    /** Returns a document's tables, and last one without rows for the paragraphs after them. */
    static List<Grid> in(List<Line> lines) {
        List<Grid> grids = new ArrayList<>();
        Grid grid = new Grid(new ArrayList<>(), new ArrayList<>());
        int rowStart = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.place() == Line.Place.ROW_END) {
                grid.rows.add(row(lines.subList(rowStart, i + 1)));
                rowStart = i + 1;
            } else if (line.place() == Line.Place.BODY) {
                rowStart = i + 1;
                if (!grid.rows.isEmpty()) {
                    grids.add(grid);
                    grid = new Grid(new ArrayList<>(), new ArrayList<>());
                }
                if (!plain(line.text()).isEmpty()) {
                    grid.before.add(line);
                }
            }
        }
        grids.add(grid);
        return grids;
    }

    /** Leaves out what cannot be seen, and what would end a cell of a table file. */
    static String plain(String text) {
        return Spelling.singleSpaced(text.replaceAll("\\p{Cf}", "")
                .replaceAll("[\u2010-\u2015\u2212]", "-")
                .replaceAll("[\\p{Cc}\\p{Z}|]", " "));
    }

    /** Returns the paragraph that names the table, or nothing. */
    String caption() {
        for (int i = before.size() - 1; i >= 0 && !before.get(i).heading(); i--) {
            if (plain(before.get(i).text()).matches("(?i)table ?[\\w.]*\\d[\\w.]* ?[:.-] .*")) {
                return plain(before.get(i).text());
            }
        }
        return "";
    }

    private static Row row(List<Line> lines) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        for (Line line : lines) {
            cell.append(line.text()).append(' ');
            if (line.endsCell()) {
                cells.add(plain(cell.toString()));
                cell.setLength(0);
            }
        }
        return new Row(cells, lines.get(0).with("| " + String.join(" | ", cells)));
    }
}
