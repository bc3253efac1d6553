package dev.aircodec.maven;

import dev.aircodec.compiler.Fingerprints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What an execution last generated. Its file has a fingerprint, the output folder, and then a line for each file. */
final class LastRun {
    private final Path state;
    private final List<String> lines;

    LastRun(Path state) throws IOException {
        this.state = state;
        this.lines = Files.exists(state) ? Files.readAllLines(state) : List.of();
    }

    /** Tells whether the inputs are the same, and no output was changed or removed since. */
    boolean isCurrent(String inputs, Path folder) throws IOException {
        return lines.size() >= 2
                && lines.get(1).equals(folder.toString())
                && lines.get(0).equals(fingerprint(inputs, folder, names()));
    }

    /** Removes the files of a package that the execution no longer generates. */
    void removeOutputUnlessIn(Path folder) throws IOException {
        if (lines.size() >= 2 && !lines.get(1).equals(folder.toString())) {
            for (String name : names()) {
                Files.deleteIfExists(Path.of(lines.get(1), name));
            }
        }
    }

    void record(String inputs, Path folder, Collection<String> names) throws IOException {
        List<String> record = new ArrayList<>(List.of(fingerprint(inputs, folder, names), folder.toString()));
        record.addAll(names);
        Files.createDirectories(state.getParent());
        Files.write(state, record);
    }

    private List<String> names() {
        return lines.subList(2, lines.size());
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
