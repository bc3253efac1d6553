package dev.aircodec.compiler.table;

import dev.aircodec.compiler.amendment.Passage;
import dev.aircodec.compiler.amendment.Renames;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A heading such as {@code message NAME}, and the rows under it. */
record Table(Kind kind, String name, Location location, String comment, List<Row> rows) {
    private static final Pattern HEADING = Pattern.compile("(message|ie|protocol|dispatch|coding|meaning)\\h+(\\S.*)");

    private static final Pattern RENAME = Pattern.compile("rename\\b");

    /** What a table defines, with the first words of its line of column names, which may be left out. */
    enum Kind {
        MESSAGE("iei|information element.*"),
        IE("field"),
        PROTOCOL("type"),
        DISPATCH("protocol"),
        CODING("property"),
        MEANING("when");

        private final String firstColumn;

        Kind(String firstColumn) {
            this.firstColumn = firstColumn;
        }
    }

    static List<Table> parse(SourceFile file, Renames renames, ErrorCollector errors) {
        List<Table> tables = new ArrayList<>();
        List<Row> rows = Row.split(file);
        for (Row row : rows.stream().dropWhile(LibraryLines::isOne).toList()) {
            Location line = row.location();
            Matcher heading = HEADING.matcher(line.text().strip());
            if (heading.matches() && row.isOneCell()) {
                Location name = file.at(line.end() - heading.group(2).length(), line.end());
                tables.add(new Table(
                        Kind.valueOf(heading.group(1).toUpperCase(Locale.ROOT)),
                        Spelling.singleSpaced(name.text()),
                        name,
                        row.comment(),
                        new ArrayList<>()));
            } else if (isRename(row)) {
                renames.add(Passage.of(row.line()), false, errors);
            } else if (tables.isEmpty()) {
                errors.error(
                        line,
                        "expected 'message NAME', 'ie NAME', 'protocol NAME', 'dispatch NAME', 'coding NAME' or 'meaning NAME'");
                return tables;
            } else if (!tables.get(tables.size() - 1).isColumnNames(row)) {
                tables.get(tables.size() - 1).rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            errors.error(file.at(0, 0), "the file has no table");
        }
        return tables;
    }

    static boolean isRename(Row row) {
        return row.isOneCell() && RENAME.matcher(row.cell(0)).lookingAt();
    }

    private boolean isColumnNames(Row row) {
        return row.cell(0).toLowerCase(Locale.ROOT).matches(kind.firstColumn)
                && row.cell(1)
                        .toLowerCase(Locale.ROOT)
                        .matches("information element.*|type ?/ ?reference|bits|size|direction"
                                + (kind == Kind.CODING ? "|value" : kind == Kind.MEANING ? "|number" : ""));
    }
}
