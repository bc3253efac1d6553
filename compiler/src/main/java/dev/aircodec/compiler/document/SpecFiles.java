package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the specs in the files and folders that a user names. */
public final class SpecFiles {
    private static final String PLAIN = "asn1?|csn1?|ie";
    private static final String ZIPPED = "zip|docx";
    private static final Pattern SUPPLEMENT = Pattern.compile("(?m)^\\h*+(?:amend|replace|function)\\b");

    private final Map<Object, SourceFile> specs = new LinkedHashMap<>();
    private final ErrorCollector errors;
    private Optional<MessageTables> tables = Optional.empty();

    /** Takes where to warn of the slips of documents. */
    public SpecFiles(ErrorCollector errors) {
        this.errors = errors;
    }

    public static String unknownNotation(String file) {
        return "cannot tell the notation of " + file
                + ": its name must end in .asn, .csn or .ie, or for a whole standard in .zip, .docx, .doc or .txt";
    }

    public List<SourceFile> specs() {
        return List.copyOf(specs.values());
    }

    /** Returns the message tables of a standard, which are no spec yet. */
    public Optional<MessageTables> tables() {
        return tables;
    }

    public void add(Path path) throws IOException {
        if (Files.isDirectory(path.toRealPath())) {
            addFolder(path);
        } else if (!is(path, PLAIN + "|" + ZIPPED + "|doc|txt")) {
            throw new DocumentException(unknownNotation(path.toString()));
        } else if (addFile(path).isEmpty()) {
            throw nothingIn(path);
        }
    }

    /** A .txt or .doc in a folder may be anything, so it is read only if the other files leave room for a standard. */
    private void addFolder(Path folder) throws IOException {
        List<Path> all = filesUnder(folder);
        boolean found = false;
        boolean defined = false;
        for (Path file :
                all.stream().filter(one -> is(one, PLAIN + "|" + ZIPPED)).toList()) {
            Documents.Found own = addFile(file);
            if (own.isEmpty()) {
                throw nothingIn(file);
            }
            found = true;
            defined |= is(file, PLAIN)
                    && !SUPPLEMENT.matcher(own.specs().get(0).text()).find();
        }
        boolean zipped = all.stream().anyMatch(file -> is(file, ZIPPED));
        List<Path> others = all.stream()
                .filter(file -> is(file, "doc") || (is(file, "txt") && !zipped))
                .filter(file -> all.stream()
                        .noneMatch(twin ->
                                is(twin, PLAIN + "|" + ZIPPED) && stem(twin).equals(stem(file))))
                .toList();
        for (Path file : others) {
            if (!defined) {
                found |= !addFile(file).isEmpty();
            } else if (is(file, "doc")) {
                errors.warning(
                        new SourceFile(file.toString(), "").at(0, 0),
                        "this is not read, since its folder has spec files; name it by itself if it is a standard");
            }
        }
        if (!found) {
            throw others.isEmpty()
                    ? new DocumentException(
                            folder + " holds no .asn, .csn or .ie file, and no standard as .zip, .docx, .doc or .txt")
                    : nothingIn(others.size() == 1 ? others.get(0) : folder);
        }
    }

    private Documents.Found addFile(Path file) throws IOException {
        if (is(file, PLAIN)) {
            SourceFile spec = Documents.plain(file);
            specs.putIfAbsent(file.toRealPath(), spec);
            return new Documents.Found(List.of(spec), Optional.empty());
        }
        Documents.Found found = Documents.specsIn(file, errors);
        // A zip often lies beside the document that was unpacked from it.
        found.specs().forEach(spec -> specs.putIfAbsent(spec.text(), spec));
        if (tables.isEmpty()) {
            tables = found.tables();
        } else if (found.tables().isPresent()
                && !tables.get().isLike(found.tables().get())) {
            throw new DocumentException(tables.get().path() + " and " + file + " both have message tables, whose names"
                    + " would clash; read each by itself, and in the plugin into a package of its own");
        }
        return found;
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            // Editors and macOS leave hidden files with the same extension beside the real ones.
            return tree.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().matches("(\\.|~\\$).*"))
                    .sorted()
                    .toList();
        }
    }

    private static boolean is(Path file, String extensions) {
        return file.toString().matches("(?is).*\\.(" + extensions + ")");
    }

    private static String stem(Path file) {
        return file.toString().replaceFirst("\\.\\w+$", "");
    }

    private static DocumentException nothingIn(Path path) {
        return new DocumentException(path + " holds no ASN.1 module and no CSN.1 definition. These were looked for:"
                + " modules from 'Name DEFINITIONS ::= BEGIN' to 'END', also between '-- ASN1START' and '-- ASN1STOP'"
                + " or '.$' and '.#END', and definitions '< Name > ::= ... ;' that describe bits. Examples do not count."
                + " Message tables are read from Word's formats alone, and for the standards that have a library");
    }
}
