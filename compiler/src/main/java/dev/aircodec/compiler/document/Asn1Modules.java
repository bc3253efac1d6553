package dev.aircodec.compiler.document;

import dev.aircodec.compiler.source.ErrorCollector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts together the ASN.1 modules of a standard, whether it marks them or not. */
final class Asn1Modules {
    private static final Pattern HEADER =
            Pattern.compile(" ?[A-Z][\\w-]*+ ?(\\{[^{}]*+})? ?DEFINITIONS[A-Z ]*+::= ?BEGIN\\b");
    private static final Pattern DEFINITIONS = Pattern.compile("(?<![\\w-])DEFINITIONS(?![\\w-])");
    private static final Pattern END = Pattern.compile("(?:.*[\\s}])?END");
    private static final int HEADER_LINES = 16;

    private final ErrorCollector errors;
    private final List<DraftModule> modules = new ArrayList<>();
    private final LaterDefinitions later = new LaterDefinitions();

    /** The module whose END has not come yet. */
    private @Nullable DraftModule open;

    private Asn1Modules(ErrorCollector errors) {
        this.errors = errors;
    }

    /** Returns the lines of all the modules, one after another. */
    static List<Line> in(List<Line> document, ErrorCollector errors) {
        Asn1Modules found = new Asn1Modules(errors);
        Asn1Markers.split(document, errors).forEach(found::take);
        found.closeUnfinished();
        found.later.addTo(found.modules, errors);
        return found.modules.stream().flatMap(DraftModule::lines).toList();
    }

    /** Returns the index of the first line that starts a module's header. */
    static OptionalInt firstHeader(List<Line> lines) {
        return headers(lines, false).stream().mapToInt(Integer::intValue).min();
    }

    private void take(Asn1Markers.Stretch stretch) {
        List<Line> lines = stretch.lines();
        boolean marked = stretch.marked();
        Set<Integer> headers = headers(lines, marked);
        List<Line> outside = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            boolean example = !marked && headers.contains(i) && Line.isExample(lines, i);
            if (example) {
                i = endOfExample(lines, i);
                continue;
            }
            if (headers.contains(i)) {
                closeUnfinished();
                List<Line> above = marked ? commentsAtEnd(outside) : List.of();
                leave(outside, marked);
                open = new DraftModule(above, line, marked);
            }
            // Between the blocks of a marked module lies prose, but its END may have lost its markers.
            if (open == null || (open.isMarked() && !marked && !line.code().equals("END"))) {
                outside.add(line);
            } else if (line.text().contains("END") && END.matcher(line.code()).matches()) {
                open.end(line);
                keep(open);
            } else {
                open.add(line.heading() || (!marked && line.isProse()) ? line.blank() : line);
            }
        }
        leave(outside, marked);
    }

    private void leave(List<Line> outside, boolean marked) {
        later.offer(Asn1Definitions.in(outside), modules.size() + (open == null ? 0 : 1), marked);
        outside.clear();
    }

    private void closeUnfinished() {
        if (open != null) {
            errors.warning(
                    open.location(), "the module '" + open.name() + "' has no END; it ends with its last definition");
            open.endAfterLastDefinition();
            keep(open);
        }
    }

    /** An annex may repeat a module, as those of TS 29.002 once did. */
    private void keep(DraftModule module) {
        Optional<DraftModule> earlier = modules.stream()
                .filter(other -> other.name().equals(module.name()))
                .findFirst();
        if (earlier.isPresent()) {
            errors.warning(
                    module.location(),
                    "this second module '" + module.name() + "' is left out; the first is at "
                            + earlier.get().location());
        } else {
            modules.add(module);
        }
        open = null;
    }

    private static List<Line> commentsAtEnd(List<Line> lines) {
        int first = lines.size();
        while (first > 0 && lines.get(first - 1).code().isEmpty()) {
            first--;
        }
        return List.copyOf(lines.subList(first, lines.size()));
    }

    private static int endOfExample(List<Line> lines, int start) {
        return IntStream.range(start, lines.size())
                .filter(i -> lines.get(i).isProse()
                        || END.matcher(lines.get(i).code()).matches())
                .findFirst()
                .orElse(lines.size());
    }

    /** Returns where the names of modules stand. A header that is marked counts even if it is faulty. */
    private static Set<Integer> headers(List<Line> lines, boolean marked) {
        Set<Integer> headers = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            int keyword = i;
            if (lines.get(i).text().contains("DEFINITIONS")
                    && DEFINITIONS.matcher(lines.get(i).code()).find()) {
                int[] candidates = IntStream.iterate(i, first -> first >= 0, first -> first - 1)
                        .filter(first -> !lines.get(first).code().isEmpty())
                        .limit(HEADER_LINES)
                        .takeWhile(first -> first == keyword
                                || !END.matcher(lines.get(first).code()).matches())
                        .toArray();
                IntStream.concat(
                                Arrays.stream(candidates).filter(first -> isHeader(lines, first)),
                                marked ? IntStream.of(candidates[candidates.length - 1]) : IntStream.empty())
                        .findFirst()
                        .ifPresent(headers::add);
            }
        }
        return headers;
    }

    private static boolean isHeader(List<Line> lines, int first) {
        String text = lines.subList(first, lines.size()).stream()
                .map(Line::code)
                .filter(code -> !code.isEmpty())
                .limit(2L * HEADER_LINES)
                .collect(Collectors.joining(" "));
        return HEADER.matcher(text.replaceAll("[\\s\\h]+", " ")).lookingAt();
    }
}
