package dev.aircodec.cli.library;

import dev.aircodec.text.Fields;
import dev.aircodec.text.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The runs of bits that the fields of a message take, as {@code decode --format fields} has them. */
record Spans(List<Span> all) {
    /** A leaf holds no other fields. */
    record Span(int start, int end, boolean leaf) {}

    static Spans of(Decoded decoded) {
        Map<?, ?> layout = (Map<?, ?>) Vector.parse(
                Fields.of(decoded.message(), decoded.offsets(), Nesting.NONE).json());
        List<Span> all = new ArrayList<>();
        for (Object item : (List<?>) layout.get("fields")) {
            Map<?, ?> field = (Map<?, ?>) item;
            int start = (Integer) field.get("offset");
            Object value = field.get("value");
            all.add(new Span(
                    start, start + (Integer) field.get("width"), !(value instanceof Map || value instanceof List)));
        }
        return new Spans(all);
    }

    static Spans of(Vector vector) {
        return new Spans(vector.rows("fields").stream()
                .map(Vector.Row::numbers)
                .map(cells -> new Span(cells.get(0), cells.get(0) + cells.get(1), true))
                .toList());
    }

    boolean has(int start, int end) {
        return all.stream().anyMatch(span -> span.start() == start && span.end() == end);
    }

    /** Tells whether leaves fill these bits, with no gap and nothing sticking out. */
    boolean tile(int start, int end) {
        return start == end
                || all.stream()
                        .filter(span -> span.leaf() && span.start() == start && span.end() > start && span.end() <= end)
                        .anyMatch(span -> tile(span.end(), end));
    }
}
