package dev.aircodec.cli.library;

import dev.aircodec.cli.library.Pairing.Sample;
import dev.aircodec.runtime.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Pairs the library's fields with tshark's by their bits, over many messages. Where the two have lost step, fields meet
 * by chance, so a field is judged by the partners that have its name, and else by the one that it mostly has.
 */
final class Comparison {
    private static final int ENOUGH = 3;
    private static final int NEIGHBOURS = 4;
    private static final Pattern BER = Pattern.compile("gsm_(old|ss|map)\\.");
    private static final Pattern NO_FIELD =
            Pattern.compile("(?i).*(spare|reserved|unused|padding|filler|extraneous).*|extension|element id");

    private final Map<String, Map<String, Pairing>> pairings = new TreeMap<>();
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final Map<String, List<Sample>> swaps = new HashMap<>();
    private final Map<String, Difference> found = new TreeMap<>();

    void add(List<Leaf> ours, List<Shown> theirs, String message) {
        List<Sample> pairs = new ArrayList<>();
        String lost = "";
        for (Leaf leaf : ours) {
            if (leaf.element().equals(lost)) {
                continue;
            }
            List<Shown> touching = touching(leaf, theirs);
            if (!touching.isEmpty()) {
                occurrences.merge(leaf.key(), 1, Integer::sum);
            }
            Optional<Shown> partner = partnerOf(leaf, touching);
            if (partner.isPresent()) {
                Sample sample = new Sample(leaf, partner.get(), message);
                pairings.computeIfAbsent(leaf.key(), key -> new TreeMap<>())
                        .computeIfAbsent(partner.get().label(), key -> new Pairing(sample))
                        .add(sample);
                pairs.add(sample);
            } else if (touching.stream().anyMatch(field -> field.masked() && crosses(leaf, field))) {
                lost = leaf.element();
            }
        }
        findSwaps(pairs);
    }

    /** Counts the fields that met one of their name. */
    long pairedFields() {
        return pairings.values().stream()
                .filter(partners -> partners.values().stream().anyMatch(Comparison::isMatch))
                .count();
    }

    Collection<Difference> differences() {
        pairings.forEach((key, partners) -> {
            Pairing usual = partners.values().stream()
                    .max(Comparator.comparingInt(Pairing::count))
                    .orElseThrow();
            List<Pairing> matches = partners.values().stream()
                    .filter(pairing -> isMatch(pairing) && 4 * pairing.count() > usual.count())
                    .toList();
            matches.forEach(pairing -> pairing.differences().forEach(this::note));
            List<Sample> swapped = swaps.getOrDefault(key, List.of());
            if (2 * swapped.size() > occurrences.get(key)) {
                note(swapped.get(0).differs("swap"));
            }
            if (matches.isEmpty() && usual.count() >= ENOUGH && 2 * usual.count() > occurrences.get(key)) {
                if (usual.first().ours().isSpare()) {
                    note(usual.first().differs("spare"));
                } else if (!NO_FIELD.matcher(usual.first().theirs().label()).matches()) {
                    note(usual.first().differs("name"));
                    usual.differences().forEach(this::note);
                }
            }
        });
        return found.values();
    }

    private static List<Shown> touching(Leaf leaf, List<Shown> theirs) {
        List<Shown> touching = new ArrayList<>();
        for (Shown field : theirs) {
            if (field.start() < leaf.end() && leaf.start() < field.end()) {
                touching.add(field);
            }
        }
        return touching;
    }

    private static boolean isMatch(Pairing pairing) {
        return !pairing.first().ours().isSpare() && pairing.namesAgree();
    }

    private static Optional<Shown> partnerOf(Leaf leaf, List<Shown> touching) {
        if (leaf.isSpare()) {
            return touching.stream()
                    .filter(field -> field.masked() && field.start() >= leaf.start() && field.end() <= leaf.end())
                    .filter(field -> !NO_FIELD.matcher(field.label()).matches())
                    .findFirst();
        }
        List<Shown> candidates = touching.stream()
                .filter(field ->
                        field.end() == leaf.end() && Math.abs(field.start() - leaf.start()) <= slack(leaf, field))
                .filter(field -> leaf.kind() != Kind.TEXT || !field.masked())
                .toList();
        // Many on the same octet are flags that tshark has no mask for.
        return candidates.size() >= Byte.SIZE
                ? Optional.empty()
                : candidates.stream()
                        .max(Comparator.comparing((Shown field) -> Values.agree(leaf, field))
                                .thenComparing(field -> Words.shared(leaf.name(), field.label())));
    }

    /** The library's fields of BER include their tag and length, and digits may start in an octet that they share. */
    private static int slack(Leaf leaf, Shown field) {
        if (BER.matcher(field.id()).lookingAt()) {
            return 2 * Byte.SIZE;
        }
        return leaf.kind() == Kind.TEXT ? Byte.SIZE : 0;
    }

    /** Either may split what the other has as one field. */
    private static boolean crosses(Leaf leaf, Shown field) {
        return (long) (field.start() - leaf.start()) * (field.end() - leaf.end()) > 0;
    }

    /** Neighbours such as A5/1 and A5/2 have much in common, so here each has to fit the other's label better. */
    private void findSwaps(List<Sample> pairs) {
        for (int i = 0; i < pairs.size(); i++) {
            Sample one = pairs.get(i);
            for (Sample other : pairs.subList(i + 1, Math.min(pairs.size(), i + 1 + NEIGHBOURS))) {
                if (one.ours().group().equals(other.ours().group()) && prefers(one, other) && prefers(other, one)) {
                    swaps.computeIfAbsent(one.ours().key(), key -> new ArrayList<>())
                            .add(one);
                }
            }
        }
    }

    private static boolean prefers(Sample one, Sample other) {
        String name = one.ours().name();
        return Words.shared(name, other.theirs().label())
                > Words.shared(name, one.theirs().label());
    }

    private void note(Difference difference) {
        found.putIfAbsent(difference.what(), difference);
    }
}
