package dev.aircodec.compiler.table;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A heading such as {@code message NAME}, and the rows under its line of column names. */
record Table(Kind kind, Location name, String comment, List<Row> rows) {
    private static final Pattern HEADING = Pattern.compile("(message|ie|dispatch)\\h+(\\S.*)");

    /** What a table defines. */
    enum Kind {
        MESSAGE("IEI | Information element | Type/Reference | Presence | Format | Length"),
        IE("Field | Bits | Value"),
        DISPATCH("Discriminator | Type | Message");

        private final String columns;

        Kind(String columns) {
            this.columns = columns;
        }

        private int width() {
            return columns.split("\\|", -1).length;
        }
    }

    static List<Table> parse(SourceFile file, ErrorCollector errors) {
        List<Table> tables = new ArrayList<>();
        for (Row row : Row.split(file)) {
            Location line = row.location();
            Matcher heading = HEADING.matcher(line.text().strip());
            if (heading.matches() && !line.text().contains("|")) {
                Kind kind = Kind.valueOf(heading.group(1).toUpperCase(Locale.ROOT));
                Location name = file.at(line.end() - heading.group(2).length(), line.end());
                tables.add(new Table(kind, name, row.comment(), new ArrayList<>()));
            } else if (tables.isEmpty()) {
                errors.error(line, "expected 'message NAME', 'ie NAME' or 'dispatch NAME'");
                return tables;
            } else {
                tables.get(tables.size() - 1).add(row, errors);
            }
        }
        if (tables.isEmpty()) {
            errors.error(file.at(0, 0), "the file has no table");
        }
        return tables;
    }

    private void add(Row row, ErrorCollector errors) {
        int least = kind == Kind.IE ? kind.width() - 1 : kind.width();
        if (row.cells().size() < least || row.cells().size() > kind.width()) {
            errors.error(row.location(), "expected the columns " + kind.columns);
        } else if (!isColumnNames(row)) {
            rows.add(row);
        }
    }

    private boolean isColumnNames(Row row) {
        return kind.columns
                .toLowerCase(Locale.ROOT)
                .startsWith((row.cell(0) + " | " + row.cell(1)).toLowerCase(Locale.ROOT));
    }
}
