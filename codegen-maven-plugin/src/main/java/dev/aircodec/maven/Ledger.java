package dev.aircodec.maven;

import dev.aircodec.compiler.Fingerprints;
import dev.aircodec.compiler.Sources;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What this project's executions of one goal have written, so that nothing else is ever deleted. Each has a file: a
 * fingerprint and the project's folder, then the output folder, then a line for each source. An output folder inside
 * the project is relative, since a copy of the project takes these files along.
 */
final class Ledger {
    private static final String TESTS = "generate-tests-";

    private final Path project;
    private final Path own;

    /** The entry of the running execution, and those of executions that the project no longer has. */
    private final List<Entry> entries = new ArrayList<>();

    /** Those of the goal's other executions, one of which may have had this one's package before. */
    private final List<Entry> others = new ArrayList<>();

    private record Entry(Path file, String fingerprint, Optional<Path> folder, List<String> names) {}

    Ledger(Path project, Path directory, Executions executions) throws IOException {
        this.project = project.toAbsolutePath().normalize();
        this.own = directory.resolve(fileName(executions, executions.id()));
        Set<String> declared =
                executions.ids().stream().map(id -> fileName(executions, id)).collect(Collectors.toSet());
        String prefix = executions.goal() + "-";
        try (Stream<Path> files = Files.isDirectory(directory) ? Files.list(directory) : Stream.empty()) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = file.getFileName().toString();
                boolean ofGoal = name.startsWith(prefix) && name.startsWith(TESTS) == prefix.equals(TESTS);
                if (file.equals(own) || (ofGoal && !declared.contains(name))) {
                    entries.add(read(file));
                } else if (ofGoal) {
                    others.add(read(file));
                }
            }
        }
    }

    /** Tells whether the inputs are the same, no output was changed or removed since, and nothing is left over. */
    boolean isCurrent(String inputs, Path folder) throws IOException {
        return entries.size() == 1
                && entries.get(0).file().equals(own)
                && isIn(entries.get(0), folder)
                && entries.get(0)
                        .fingerprint()
                        .equals(fingerprint(inputs, folder, entries.get(0).names()));
    }

    Set<String> writtenTo(Path folder) {
        return Stream.concat(entries.stream(), others.stream())
                .filter(entry -> isIn(entry, folder))
                .flatMap(entry -> entry.names().stream())
                .collect(Collectors.toSet());
    }

    /** Notes what was written, and removes what these executions wrote elsewhere, unless another has taken it over. */
    void record(String inputs, Path folder, Sources sources) throws IOException {

        for (Entry entry : entries) {
            Optional<Path> former = entry.folder().filter(one -> !isIn(entry, folder));
            for (Path file : former.stream()
                    .flatMap(one -> entry.names().stream().map(one::resolve))
                    .toList()) {
                if (sources.isOfThisKind(file) && !isClaimed(file)) {
                    Files.delete(file);
                }
            }
            Files.deleteIfExists(entry.file());
        }
        Path place = folder.toAbsolutePath().normalize();
        List<String> lines = new ArrayList<>();
        lines.add(fingerprint(inputs, folder, sources.files().keySet()) + "\t" + project);
        lines.add((place.startsWith(project) ? project.relativize(place) : place).toString());
        lines.addAll(sources.files().keySet());
        Files.createDirectories(own.getParent());
        Files.write(own, lines);
    }

    /** Two executions may have swapped their packages. */
    private boolean isClaimed(Path file) {
        return others.stream()
                .anyMatch(entry -> entry.folder().equals(Optional.ofNullable(file.getParent()))
                        && entry.names().contains(file.getFileName().toString()));
    }

    /** A folder outside the project counts only if this very project wrote the entry. */
    private Entry read(Path file) throws IOException {
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (lines.size() < 2 || lines.get(1).contains("\0")) {
            return new Entry(file, "", Optional.empty(), List.of());
        }
        String[] head = lines.get(0).split("\t", 2);
        boolean writtenHere = head.length == 2 && head[1].equals(project.toString());
        return new Entry(
                file,
                head[0],
                Optional.of(project.resolve(lines.get(1)).normalize())
                        .filter(folder -> writtenHere || folder.startsWith(project)),
                lines.stream()
                        .skip(2)
                        .filter(name -> name.matches("[^/\\\\\\x00]+\\.java"))
                        .toList());
    }

    private static boolean isIn(Entry entry, Path folder) {
        return entry.folder().equals(Optional.of(folder.toAbsolutePath().normalize()));
    }

    private static String fileName(Executions executions, String id) {
        return (executions.goal() + "-" + id).replaceAll("[^\\w.-]", "_");
    }

    private static String fingerprint(String inputs, Path folder, Collection<String> names) throws IOException {
        List<String> parts = new ArrayList<>(List.of(inputs));
        for (String name : names) {
            Path file = folder.resolve(name);
            parts.add(Files.exists(file) ? Files.size(file) + " " + Files.getLastModifiedTime(file) : "");
        }
        return Fingerprints.of(parts);
    }
}
