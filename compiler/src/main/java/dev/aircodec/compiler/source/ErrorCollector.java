package dev.aircodec.compiler.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers errors, so that a user gets them all at once. */
public final class ErrorCollector {
    /** An error at a place. */
    public record Entry(Location location, String message) {}

    private final Set<Entry> entries = new LinkedHashSet<>();
    private final Set<Entry> warnings = new LinkedHashSet<>();
    private @Nullable Set<Entry> watched;

    public void error(Location location, String message) {
        Entry entry = new Entry(location, message);
        entries.add(entry);
        if (watched != null) {
            watched.add(entry);
        }
    }

    /** Runs a step, and adds the errors that it runs into to a set, even those that were noted before. */
    public <T> T watching(Set<Entry> met, Supplier<T> step) {
        watched = met;
        try {
            return step.get();
        } finally {
            watched = null;
        }
    }

    /** Notes a fault that does not keep the rest of the specs from being used. */
    public void warning(Location location, String message) {
        warnings.add(new Entry(location, message));
    }

    public void warning(SpecError error, String consequence) {
        error.location().ifPresent(location -> warning(location, error.getMessage() + consequence));
    }

    public void add(SpecError error) {
        error.location().ifPresent(location -> error(location, String.valueOf(error.getMessage())));
    }

    public void addAll(ErrorCollector other) {
        entries.addAll(other.entries);
        warnings.addAll(other.warnings);
    }

    /** Runs a step, and notes its error if it has one. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (SpecError error) {
            add(error);
            return Optional.empty();
        }
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Returns the errors in the order of the text. */
    public List<Entry> entries() {
        return sorted(entries);
    }

    /** Returns the warnings in the order of the text, but for those where there is an error. */
    public List<Entry> warnings() {
        Set<Location> faulty = entries.stream().map(Entry::location).collect(Collectors.toSet());
        return sorted(warnings).stream()
                .filter(warning -> !faulty.contains(warning.location()))
                .toList();
    }

    private static List<Entry> sorted(Set<Entry> entries) {
        return entries.stream()
                .sorted(Comparator.comparing(
                                (Entry entry) -> entry.location().file().path())
                        .thenComparingInt(entry -> entry.location().start()))
                .toList();
    }
}
