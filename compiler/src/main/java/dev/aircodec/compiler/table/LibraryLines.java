package dev.aircodec.compiler.table;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import java.util.List;

/** The lines {@code library NAME}, which stand at the top of a table file. */
public final class LibraryLines {
    public static final String NAME = "\\p{Alnum}[\\w.-]*";

    private LibraryLines() {}

    /** Returns the names that a file has. */
    public static List<Location> namesIn(SourceFile file) {
        return Row.split(file).stream()
                .takeWhile(LibraryLines::isOne)
                .map(row -> {
                    Location line = row.at(0);
                    return file.at(line.end() - row.cell(0).length() + "library ".length(), line.end());
                })
                .toList();
    }

    static boolean isOne(Row row) {
        return row.isOneCell() && row.cell(0).matches("library " + NAME);
    }
}
