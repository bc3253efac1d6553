package dev.aircodec.compiler;

import dev.aircodec.compiler.document.DocumentException;
import dev.aircodec.compiler.document.MessageTables;
import dev.aircodec.compiler.document.SpecFiles;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import dev.aircodec.compiler.table.LibraryLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of spec files, read into memory. */
public final class Specs {
    /** The notations, by the extensions of their files. */
    enum Notation {
        ASN1("asn|asn1"),
        CSN1("csn|csn1"),
        TABLE("ie");

        private final String extensions;

        Notation(String extensions) {
            this.extensions = extensions;
        }

        static Optional<Notation> of(String file) {
            return Arrays.stream(values())
                    .filter(notation -> file.matches("(?is).*\\.(" + notation.extensions + ")"))
                    .findFirst();
        }
    }

    private final List<SourceFile> plain;

    /** A standard's message tables, which become one more file when that is asked for, as they need a library. */
    private final Optional<MessageTables> tables;

    private @Nullable Written written;

    /** The slips in how documents mark their specs. */
    private final List<ErrorCollector.Entry> warnings;

    private final Libraries libraries;

    private record Written(List<SourceFile> files, List<ErrorCollector.Entry> slips) {}

    private Specs(List<SourceFile> files) {
        this(files, Optional.empty(), List.of(), Libraries.NONE);
    }

    private Specs(
            List<SourceFile> plain,
            Optional<MessageTables> tables,
            List<ErrorCollector.Entry> warnings,
            Libraries libraries) {
        this.libraries = libraries;
        this.plain = plain;
        this.tables = tables;
        this.warnings = warnings;
    }

    /**
     * Reads .asn, .asn1, .csn and .ie files, standards as .zip, .docx, .doc or .txt, and such files anywhere under folders.
     *
     * @throws SpecException if a path cannot be read, or holds no spec
     */
    public static Specs read(List<Path> paths) {
        ErrorCollector slips = new ErrorCollector();
        SpecFiles files = new SpecFiles(slips);
        for (Path path : paths) {
            try {
                files.add(path);
            } catch (NoSuchFileException e) {
                throw new SpecException(e.getFile() + " does not exist");
            } catch (DocumentException e) {
                throw new SpecException(String.valueOf(e.getMessage()));
            } catch (IOException | UncheckedIOException e) {
                throw new SpecException("cannot read " + path + ": " + e);
            }
        }
        // Sorted by name, so that the output does not depend on the order of the paths or on where they lead.
        return new Specs(
                files.specs().stream()
                        .sorted(Comparator.comparing(SourceFile::name).thenComparing(SourceFile::text))
                        .toList(),
                files.tables(),
                slips.warnings(),
                Libraries.NONE);
    }

    /** Takes specs that are not in files, each under a file name that says its notation. */
    public static Specs of(Map<String, String> textsByName) {
        textsByName.keySet().stream()
                .filter(name -> Notation.of(name).isEmpty())
                .forEach(name -> {
                    throw new SpecException(SpecFiles.unknownNotation(name));
                });
        return new Specs(new TreeMap<>(textsByName)
                .entrySet().stream()
                        .map(entry -> new SourceFile(entry.getKey(), entry.getValue()))
                        .toList());
    }

    static Specs of(Library library) {
        return new Specs(library.files());
    }

    /** Says where the libraries are that these specs name. */
    public Specs withLibraries(Libraries where) {
        return new Specs(plain, tables, warnings, where);
    }

    /** Returns the paths of the files, as errors give them. */
    public List<String> paths() {
        return Stream.concat(
                        plain.stream().map(file -> file.originOf(1).path()), tables.map(MessageTables::path).stream())
                .distinct()
                .toList();
    }

    /** Returns the text of each spec, under a plain file name of its own. */
    public Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (SourceFile file : files()) {
            String simple = file.name().replaceFirst("(?s).*!", "").replaceAll("[^\\w. -]|^\\.", "_");
            String name = simple;
            for (int i = 2; texts.containsKey(name); i++) {
                name = simple.replaceFirst("\\.\\w+$", "_" + i + "$0");
            }
            texts.put(name, file.text());
        }
        return texts;
    }

    /** Returns what was mended or left out of a standard's message tables, which their text no longer shows. */
    public List<SpecException.Problem> slipsOfTables() {
        return written().slips().stream().map(Compilation::problem).toList();
    }

    /** Returns hex digits that change whenever the generated code may: with the text, a library, the options or the compiler. */
    public String fingerprint(Options options) {
        List<String> parts = new ArrayList<>(List.of(Fingerprints.ofCode(Specs.class), options.toString()));
        slipsOfTables().forEach(slip -> parts.add(slip.message()));
        addTexts(libraries, new HashSet<>(), parts);
        return Fingerprints.of(parts);
    }

    private void addTexts(Libraries where, Set<String> met, List<String> parts) {
        files().forEach(file -> parts.addAll(List.of(file.name(), file.text())));
        for (Location name : libraryNames()) {
            if (met.add(name.text())) {
                where.find(name.text()).ifPresent(library -> {
                    parts.add(library.options().toString());
                    of(library).addTexts(where, met, parts);
                });
            }
        }
    }

    List<SourceFile> files() {
        return written().files();
    }

    private synchronized Written written() {
        if (written == null) {
            ErrorCollector errors = new ErrorCollector();
            Optional<SourceFile> file = tables.flatMap(
                    found -> found.toFile(plain, name -> libraries.find(name).map(Library::files), errors));
            Compilation.throwIfAny(errors);
            written = new Written(Stream.concat(plain.stream(), file.stream()).toList(), errors.warnings());
        }
        return written;
    }

    Libraries libraries() {
        return libraries;
    }

    List<Location> libraryNames() {
        return in(Notation.TABLE).stream()
                .flatMap(file -> LibraryLines.namesIn(file).stream())
                .toList();
    }

    List<ErrorCollector.Entry> warnings() {
        return Stream.concat(warnings.stream(), written().slips().stream()).toList();
    }

    List<SourceFile> in(Notation notation) {
        return files().stream()
                .filter(file -> Notation.of(file.name()).equals(Optional.of(notation)))
                .toList();
    }
}
