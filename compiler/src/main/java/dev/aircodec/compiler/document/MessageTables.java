package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.table.LibraryLines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The message tables of a standard, which become a table file once the library of their IEs is at hand. */
public final class MessageTables {
    private final String name;
    private final PrintedTables printed;

    private MessageTables(String name, PrintedTables printed) {
        this.name = name;
        this.printed = printed;
    }

    static Optional<MessageTables> in(List<Line> lines, String name) {
        return PrintedTables.in(lines).map(printed -> new MessageTables(name, printed));
    }

    /** Returns the document's path, as errors give it. */
    public String path() {
        return printed.home.place().origin().path();
    }

    /**
     * Returns the table file, or reports that the library is missing. Slips of the document are warned of.
     *
     * @param others the user's other specs, whose definitions come before the document's and the library's
     * @param libraries gives the specs of a library
     */
    public Optional<SourceFile> toFile(
            List<SourceFile> others, Function<String, Optional<List<SourceFile>>> libraries, ErrorCollector errors) {
        PrintedTables.Home home = printed.home;
        Optional<List<SourceFile>> library = libraries.apply(home.library());
        if (library.isEmpty()) {
            errors.error(
                    home.place().location(),
                    "these message tables need the IEs of the library " + home.library() + "; add " + home.artifact()
                            + " to the dependencies");
            return Optional.empty();
        }
        List<SourceFile> deeper = new ArrayList<>();
        addUsedBy(library.get(), libraries, new HashSet<>(), deeper);
        Slips slips = new Slips();
        slips.addAll(printed.slips);
        SourceFile file = new TableWriter(
                        printed,
                        new KnownTables(others),
                        new KnownTables(library.get()),
                        new KnownTables(deeper),
                        slips)
                .write(name);
        slips.warn(errors);
        return Optional.of(file);
    }

    /** Tells whether two documents have the same tables, as a zip and the document from it do. */
    boolean isLike(MessageTables other) {
        return contents().equals(other.contents());
    }

    private List<String> contents() {
        List<String> rows = new ArrayList<>();
        printed.messages.forEach(message -> message.rows()
                .forEach(row -> rows.add(message.name() + row.line().text())));
        printed.codes.forEach(code -> rows.add(code.place().text()));
        return rows;
    }

    private static void addUsedBy(
            List<SourceFile> files,
            Function<String, Optional<List<SourceFile>>> libraries,
            Set<String> met,
            List<SourceFile> found) {
        files.stream()
                .flatMap(file -> LibraryLines.namesIn(file).stream())
                .map(Location::text)
                .filter(met::add)
                .flatMap(used -> libraries.apply(used).stream())
                .toList()
                .forEach(used -> {
                    found.addAll(used);
                    addUsedBy(used, libraries, met, found);
                });
    }
}
