package dev.aircodec.compiler.source;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gathers errors, so that a user gets them all at once. */
public final class ErrorCollector {
    /** An error at a place. */
    public record Entry(Location location, String message) {}

    private final Set<Entry> entries = new LinkedHashSet<>();
    private final Set<Entry> warnings = new LinkedHashSet<>();

    public void error(Location location, String message) {
        entries.add(new Entry(location, message));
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

    public List<Entry> warnings() {
        return sorted(warnings);
    }

    private static List<Entry> sorted(Set<Entry> entries) {
        return entries.stream()
                .sorted(Comparator.comparing(
                                (Entry entry) -> entry.location().file().path())
                        .thenComparingInt(entry -> entry.location().start()))
                .toList();
    }
}
