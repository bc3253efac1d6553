package dev.aircodec.compiler;

import dev.aircodec.compiler.source.SourceFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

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

    private final List<SourceFile> files;

    private Specs(List<SourceFile> files) {
        this.files = files;
    }

    /**
     * Reads files, and the .asn, .asn1, .csn and .ie files anywhere under folders.
     *
     * @throws SpecException if a path cannot be read, or holds no spec
     */
    public static Specs read(List<Path> paths) {
        Map<Path, SourceFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                for (Path file : list(path)) {
                    files.putIfAbsent(file.toRealPath(), SourceFile.read(file));
                }
            } catch (NoSuchFileException e) {
                throw new SpecException(e.getFile() + " does not exist");
            } catch (IOException | UncheckedIOException e) {
                throw new SpecException("cannot read " + path + ": " + e);
            }
        }
        // Sorted by name, so that the output does not depend on the order of the paths or on where they lead.
        return new Specs(files.values().stream()
                .sorted(Comparator.comparing(SourceFile::name).thenComparing(SourceFile::text))
                .toList());
    }

    /** Takes specs that are not in files, each under a file name that says its notation. */
    public static Specs of(Map<String, String> textsByName) {
        textsByName.keySet().forEach(Specs::requireNotation);
        return new Specs(new TreeMap<>(textsByName)
                .entrySet().stream()
                        .map(entry -> new SourceFile(entry.getKey(), entry.getValue()))
                        .toList());
    }

    /** Returns the paths of the files. */
    public List<String> paths() {
        return files.stream().map(SourceFile::path).toList();
    }

    /** Returns hex digits that change whenever the generated code may: with the text, the options or the compiler. */
    public String fingerprint(Options options) {
        List<String> parts = new ArrayList<>(List.of(Fingerprints.ofCode(Specs.class), options.toString()));
        files.forEach(file -> parts.addAll(List.of(file.name(), file.text())));
        return Fingerprints.of(parts);
    }

    List<SourceFile> in(Notation notation) {
        return files.stream()
                .filter(file -> Notation.of(file.name()).equals(Optional.of(notation)))
                .toList();
    }

    private static List<Path> list(Path path) throws IOException {
        if (!Files.isDirectory(path.toRealPath())) {
            requireNotation(path.toString());
            return List.of(path);
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            // Editors and macOS leave hidden files with the same extension beside the real ones.
            List<Path> found = tree.filter(
                            file -> Notation.of(file.toString()).isPresent() && Files.isRegularFile(file))
                    .filter(file -> !file.getFileName().toString().matches("(\\.|~\\$).*"))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new SpecException(path + " holds no .asn, .csn or .ie file");
            }
            return found;
        }
    }

    private static void requireNotation(String file) {
        if (Notation.of(file).isEmpty()) {
            throw new SpecException("cannot tell the notation of " + file + ": its name must end in .asn, .csn or .ie");
        }
    }
}
