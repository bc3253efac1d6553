package dev.aircodec.compiler.table;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;

/** The lines {@code library NAME}, which stand at the top of a table file. */
public final class LibraryLines {
    public static final String NAME = "\\p{Alnum}[\\w.-]*";

    /** What follows the name if the library's meanings are to hold for the specs' own members too. */
    public static final String WITH_MEANINGS = " with meanings";

    private LibraryLines() {}

    /** Returns the names that a file has. */
    public static List<Location> namesIn(SourceFile file) {
        return linesOf(file).map(LibraryLines::nameIn).toList();
    }

    /** Returns the names of the libraries whose meanings a file asks for. */
    public static Stream<String> meaningsIn(SourceFile file) {
        return linesOf(file)
                .filter(row -> row.cell(0).endsWith(WITH_MEANINGS))
                .map(row -> nameIn(row).text());
    }

    static boolean isOne(Row row) {
        return row.isOneCell() && row.cell(0).matches("library " + NAME + "(" + WITH_MEANINGS + ")?");
    }

    private static Stream<Row> linesOf(SourceFile file) {
        return Row.split(file).stream().takeWhile(LibraryLines::isOne);
    }

    private static Location nameIn(Row row) {
        Location line = row.at(0);
        String name = row.cell(0).split(" ", -1)[1];
        int start = line.start() + line.text().indexOf(name, "library".length());
        return line.file().at(start, start + name.length());
    }
}
