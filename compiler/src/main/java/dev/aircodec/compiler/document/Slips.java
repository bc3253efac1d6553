package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What was wrong in the message tables of a document. */
final class Slips {
    private final List<Slip> slips = new ArrayList<>();

    private record Slip(Line place, String message) {}

    void add(Line place, String message) {
        slips.add(new Slip(place, message));
    }

    void addAll(Slips others) {
        slips.addAll(others.slips);
    }

    /** Warns of them in the order of the document. */
    void warn(ErrorCollector errors) {
        slips.stream()
                .sorted(Comparator.comparing((Slip slip) -> slip.place.origin().path())
                        .thenComparingInt(slip -> slip.place.origin().line()))
                .forEach(slip -> errors.warning(slip.place.location(), slip.message));
    }
}
