package dev.aircodec.compiler;

import dev.aircodec.compiler.document.DocumentException;
import dev.aircodec.compiler.document.Documents;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A set of spec files, read into memory. */
public final class Specs {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(zip|docx)");

    /** In a folder, these may be anything, and so only count if it has nothing else. */
    private static final Pattern LAST_RESORT = Pattern.compile("(?is).*\\.(txt|doc)");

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
     * Reads .asn, .asn1, .csn and .ie files, standards as .zip, .docx or .txt, and such files anywhere under folders.
     *
     * @throws SpecException if a path cannot be read, or holds no spec
     */
    public static Specs read(List<Path> paths) {
        Map<Object, SourceFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            try {
                for (Path file : list(path)) {
                    if (Notation.of(file.toString()).isPresent()) {
                        files.putIfAbsent(file.toRealPath(), Documents.plain(file));
                    } else {
                        // A zip often lies beside the document that was unpacked from it.
                        Documents.specsIn(file).forEach(spec -> files.putIfAbsent(spec.text(), spec));
                    }
                }
            } catch (NoSuchFileException e) {
                throw new SpecException(e.getFile() + " does not exist");
            } catch (DocumentException e) {
                throw new SpecException(String.valueOf(e.getMessage()));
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
        textsByName.keySet().stream()
                .filter(name -> Notation.of(name).isEmpty())
                .forEach(name -> {
                    throw unknownNotation(name);
                });
        return new Specs(new TreeMap<>(textsByName)
                .entrySet().stream()
                        .map(entry -> new SourceFile(entry.getKey(), entry.getValue()))
                        .toList());
    }

    /** Returns the paths of the files, as errors give them. */
    public List<String> paths() {
        return files.stream().map(file -> file.originOf(1).path()).distinct().toList();
    }

    /** Returns the text of each spec, under a plain file name of its own. */
    public Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (SourceFile file : files) {
            String plain = file.name().replaceFirst("(?s).*!", "").replaceAll("[^\\w. -]|^\\.", "_");
            String name = plain;
            for (int i = 2; texts.containsKey(name); i++) {
                name = plain.replaceFirst("\\.\\w+$", "_" + i + "$0");
            }
            texts.put(name, file.text());
        }
        return texts;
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
            if (!isSpec(path) && !LAST_RESORT.matcher(path.toString()).matches()) {
                throw unknownNotation(path.toString());
            }
            return List.of(path);
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            // Editors and macOS leave hidden files with the same extension beside the real ones.
            List<Path> all = tree.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().matches("(\\.|~\\$).*"))
                    .sorted()
                    .toList();
            boolean hasSpecs = all.stream().anyMatch(Specs::isSpec);
            List<Path> found = all.stream()
                    .filter(file -> hasSpecs
                            ? isSpec(file)
                            : LAST_RESORT.matcher(file.toString()).matches())
                    .toList();
            if (found.isEmpty()) {
                throw new SpecException(
                        path + " holds no .asn, .csn or .ie file, and no standard as .zip, .docx or .txt");
            }
            return found;
        }
    }

    private static boolean isSpec(Path file) {
        return Notation.of(file.toString()).isPresent()
                || DOCUMENT.matcher(file.toString()).matches();
    }

    private static SpecException unknownNotation(String file) {
        return new SpecException("cannot tell the notation of " + file
                + ": its name must end in .asn, .csn or .ie, or for a whole standard in .zip, .docx or .txt");
    }
}
