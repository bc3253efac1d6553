package dev.aircodec.cli.library;

import dev.aircodec.runtime.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A field of the library and one of tshark that lay on the same bits, with a sample of each value that they had. */
final class Pairing {
    private static final int MAX_VALUES = 64;
    private static final Pattern BARE_ANSWER =
            Pattern.compile("(?i)(true|false|yes|no|(not )?(set|supported))( \\(\\d\\))?");

    /** The message is given as hex, so that a difference can be looked into. */
    record Sample(Leaf ours, Shown theirs, String message) {
        Difference differs(String kind) {
            return new Difference(
                    kind + " " + ours.key() + " ~ " + theirs.label(),
                    "%s (%s) ~ %s at bit %d of %s %s"
                            .formatted(
                                    ours.value(),
                                    ours.meaning(),
                                    theirs.text(),
                                    theirs.start(),
                                    ours.group().get(0),
                                    message));
        }
    }

    private final Sample first;
    private final Map<String, Sample> byValue = new TreeMap<>();
    private int count;

    Pairing(Sample first) {
        this.first = first;
    }

    void add(Sample sample) {
        count++;
        if (byValue.size() < MAX_VALUES) {
            byValue.putIfAbsent(sample.ours().value() + " " + sample.theirs().value(), sample);
        }
    }

    int count() {
        return count;
    }

    Sample first() {
        return first;
    }

    /** A name such as "Value" leans on its group's, and a flag is often named after what tshark says of its values. */
    boolean namesAgree() {
        Leaf ours = first.ours();
        Shown theirs = first.theirs();
        String group = ours.group().get(ours.group().size() - 1);
        String topic = ours.name().replaceFirst("^Not? ", "");
        return Words.related(ours.name(), theirs.label())
                || Words.related(ours.name(), theirs.id().substring(theirs.id().lastIndexOf('.') + 1))
                || byValue.values().stream()
                        .anyMatch(s -> Words.shared(topic, s.theirs().text()) > 0)
                || (ours.kind() != Kind.BOOLEAN
                        && (Words.related(group, theirs.label()) || Words.shared(ours.name(), theirs.heading()) > 0));
    }

    List<Difference> differences() {
        List<Difference> found = new ArrayList<>();
        for (Sample sample : byValue.values()) {
            if (!Values.agree(sample.ours(), sample.theirs())) {
                found.add(sample.differs("value"));
            } else if (!Values.meaningsAgree(sample.ours(), sample.theirs()) || namesAnotherValue(sample)) {
                found.add(sample.differs("meaning"));
            }
        }
        Sample set = byValue.get("1 1");
        Sample clear = byValue.get("0 0");
        if (set != null && clear != null && set.ours().end() - set.ours().start() == 1 && isReversed(set, clear)) {
            found.add(set.differs("sense"));
        }
        return found;
    }

    /** Names are worded too freely to be matched, but one that fits only another of tshark's values is misplaced. */
    private boolean namesAnotherValue(Sample sample) {
        String name = sample.ours().meaning();
        return name.matches(".*[A-Za-z]{3}.*")
                && !sample.theirs().text().matches("(?i).*(unknown|reserved).*")
                && !fits(name, sample)
                && byValue.values().stream()
                        .anyMatch(
                                other -> fits(name, other) && fits(other.ours().meaning(), sample));
    }

    private static boolean fits(String name, Sample sample) {
        String text = sample.theirs().text().replaceFirst("\\((0x)?\\p{XDigit}+\\)$", "");
        return !name.isEmpty() && Words.shared(name, text) == Words.of(name).size();
    }

    private static boolean isReversed(Sample set, Sample clear) {
        String whenSet = set.theirs().text();
        String whenClear = clear.theirs().text();
        boolean polar = Words.isNegative(whenSet) != Words.isNegative(whenClear);
        if (set.ours().kind() != Kind.BOOLEAN) {
            boolean denies = Words.isNegative(set.ours().meaning());
            return polar && denies != Words.isNegative(clear.ours().meaning()) && denies != Words.isNegative(whenSet);
        }
        String name = set.ours().name();
        if (BARE_ANSWER.matcher(whenSet).matches()) {
            return Words.isNegative(name) != (Words.isNegative(set.theirs().label()) ^ Words.isNegative(whenSet));
        }
        // Opposites such as "half duplex" and "full duplex" differ in a word, and the rest by a negation.
        int lead = Words.shared(name, whenSet) - Words.shared(name, whenClear);
        if (polar && (lead == 0 || Words.isNegative(name) || Words.isNegative(lead > 0 ? whenSet : whenClear))) {
            return Words.isNegative(name) != Words.isNegative(whenSet);
        }
        return lead != 0 && (lead < 0) != Words.isNegative(name);
    }
}
