package dev.aircodec.compiler.document;

import static java.util.Objects.requireNonNull;

import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a standard marks as ASN.1 from its prose, and drops what it marks as an example. The radio standards put
 * ASN1START and ASN1STOP around each block. TS 29.002 17.1 has hidden text instead: {@code .$} starts or resumes a
 * module, {@code .#} interrupts it, and {@code .#END} ends it.
 */
final class Asn1Markers {
    /** A comment that starts with a word like the marker's, perhaps after a remark such as /example/. */
    private static final Pattern TAG =
            Pattern.compile("(?i)(?<![-\"'\u201c\u2018])[-\u2010-\u2015]++[\\s\\h]*+(/[^/]*+/)?[\\s\\h]*+"
                    + "((?-i:ASN1START|ASN1STOP)|A[SN1.]{2,4}+[\\h_-]?[A-Z]{2,6}+\\b)");

    private static final Pattern HIDDEN = Pattern.compile("[\\s\\h]*+(?:\\.\\h?([$#])|([$#])\\.)(.*)");
    private static final Pattern HIDDEN_END = Pattern.compile("(.*?)\\.\\h?#\\h*+END\\b.*");
    private static final int MAX_MISSPELT = 2;

    /** Lines that are all marked as ASN.1, or all not. */
    record Stretch(List<Line> lines, boolean marked) {}

    private enum State {
        PROSE,
        EXAMPLE,
        BLOCK,
        HIDDEN
    }

    private final ErrorCollector errors;
    private final List<Stretch> stretches = new ArrayList<>();
    private List<Line> lines = new ArrayList<>();
    private State state = State.PROSE;
    private @Nullable Line opening;

    private Asn1Markers(ErrorCollector errors) {
        this.errors = errors;
    }

    static List<Stretch> split(List<Line> document, ErrorCollector errors) {
        Asn1Markers markers = new Asn1Markers(errors);
        document.forEach(markers::take);
        markers.closeUnfinished();
        markers.enter(State.PROSE);
        return markers.stretches;
    }

    private void take(Line line) {
        if (line.heading() && state == State.EXAMPLE) {
            enter(State.PROSE);
        }
        if (!takeTags(line) && !takeHidden(line)) {
            lines.add(line);
        }
    }

    /** Takes a line with markers, and the text that shares it with them. */
    private boolean takeTags(Line line) {
        String text = line.text();
        int done = 0;
        for (Matcher tag = TAG.matcher(text); tag.find(); ) {
            String word = tag.group(2).toUpperCase(Locale.ROOT);
            int fromStart = Suggestions.distance(word, "ASN1START");
            int fromStop = word.matches("ASN\\.?1.?END") ? 1 : Suggestions.distance(word, "ASN1STOP");
            boolean starts = fromStart < fromStop || (fromStart == fromStop && state == State.PROSE);
            int slips = Math.min(fromStart, fromStop);
            String after = line.with(text.substring(tag.end())).code();
            boolean inProse = state == State.PROSE
                    && !after.isEmpty()
                    && !after.matches(".*(::=|DEFINITIONS).*")
                    && (done < tag.start() && !text.substring(done, tag.start()).isBlank() || after.contains(" "));
            boolean ownLine = text.substring(0, tag.start()).isBlank() && after.isEmpty();
            // A comment such as "ASN.1 end" inside a block is no marker unless it stands where one is due.
            if (inProse || slips > MAX_MISSPELT || (slips > 0 && (!ownLine || starts != (state == State.PROSE)))) {
                continue;
            }
            if (slips > 0) {
                errors.warning(line.location(), "this is taken for " + (starts ? "ASN1START" : "ASN1STOP"));
            }
            addIfAny(line.with(text.substring(done, tag.start())));
            done = tag.end();
            if (starts) {
                start(line, tag.group(1) != null && tag.group(1).matches("(?i).*example.*"));
            } else {
                stop(line);
            }
        }
        if (done > 0 && !line.with(text.substring(done)).code().isEmpty()) {
            lines.add(line.with(text.substring(done)));
        }
        return done > 0;
    }

    private boolean takeHidden(Line line) {
        if (state == State.EXAMPLE
                || (line.text().indexOf('$') < 0 && line.text().indexOf('#') < 0)) {
            return false;
        }
        Matcher marker = HIDDEN.matcher(line.text());
        Matcher end = HIDDEN_END.matcher(line.text());
        if (end.matches() && (state != State.PROSE || end.group(1).isBlank())) {
            addIfAny(line.with(end.group(1)));
            lines.add(line.with("END"));
        } else if (!marker.matches()) {
            return false;
        } else if ("$".equals(marker.group(1)) || "$".equals(marker.group(2))) {
            enter(state == State.BLOCK ? State.BLOCK : State.HIDDEN);
            addIfAny(line.with(marker.group(3)));
            return true;
        } else if (marker.group(3).strip().equals("END")) {
            lines.add(line.with("END"));
        }
        enter(state == State.BLOCK ? State.BLOCK : State.PROSE);
        return true;
    }

    private void start(Line line, boolean example) {
        closeUnfinished();
        enter(example ? State.EXAMPLE : State.BLOCK);
        opening = line;
    }

    private void stop(Line line) {
        if (state == State.PROSE) {
            int clause = lines.size();
            while (clause > 0 && !lines.get(clause - 1).heading()) {
                clause--;
            }
            List<Line> since = List.copyOf(lines.subList(clause, lines.size()));
            if (!Asn1Definitions.in(since).isEmpty() && !line.isInAnnex()) {
                errors.warning(line.location(), "this ASN1STOP has no ASN1START; the definitions before it are taken");
                lines.subList(clause, lines.size()).clear();
                enter(State.BLOCK);
                lines.addAll(withoutProse(since));
            }
        }
        enter(State.PROSE);
    }

    /** A block without its end has run on into the prose, from its first sentence or heading on. */
    private void closeUnfinished() {
        if (state == State.BLOCK) {
            errors.warning(
                    requireNonNull(opening).location(),
                    "this ASN1START has no ASN1STOP; it ends where the prose starts");
            int end = Asn1Definitions.endOfCode(lines);
            List<Line> prose = List.copyOf(lines.subList(end, lines.size()));
            lines.subList(end, lines.size()).clear();
            enter(State.PROSE);
            lines.addAll(prose);
        }
    }

    /** Returns the lines from the first that starts a definition or a module. */
    private static List<Line> withoutProse(List<Line> clause) {
        int first = clause.indexOf(Asn1Definitions.in(clause).get(0).lines().get(0));
        return clause.subList(Math.min(first, Asn1Modules.firstHeader(clause).orElse(first)), clause.size());
    }

    private void addIfAny(Line line) {
        if (!line.text().isBlank()) {
            lines.add(line);
        }
    }

    private void enter(State next) {
        if (state != State.EXAMPLE && !lines.isEmpty()) {
            stretches.add(new Stretch(lines, state != State.PROSE));
        }
        lines = new ArrayList<>();
        state = next;
    }
}
