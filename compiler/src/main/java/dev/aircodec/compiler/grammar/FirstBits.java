package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.model.Prefixes;
import dev.aircodec.compiler.model.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out how descriptions start, so that a decoder can choose between them without trying each. */
final class FirstBits {
    private static final int MAX_DEPTH = 24;
    private static final int MAX_STARTS = 64;
    private static final List<Start> UNKNOWN = List.of(new Start("", false));

    private final Simplifier rules;
    private final Map<Question, List<Start>> answers = new HashMap<>();

    /** Some first bits, and whether they are all there is, so that what comes next may be appended. */
    private record Start(String bits, boolean whole) {}

    private record Question(Rule rule, int depth) {}

    FirstBits(Simplifier rules) {
        this.rules = rules;
    }

    /** Returns the prefixes of each description, at the least depth that tells most of them apart. */
    List<Prefixes> of(List<Node> nodes) {
        List<Prefixes> best = List.of();
        long fewest = Long.MAX_VALUE;
        for (int depth = 1; depth <= MAX_DEPTH && fewest > 0; depth++) {
            int bits = depth;
            List<Prefixes> all = nodes.stream().map(node -> of(node, bits)).toList();
            long overlaps = IntStream.range(0, all.size())
                    .mapToLong(i -> all.subList(0, i).stream()
                            .filter(all.get(i)::overlaps)
                            .count())
                    .sum();
            if (overlaps < fewest) {
                best = all;
                fewest = overlaps;
            }
        }
        return best;
    }

    /** Returns the first bits of a description as far as it spells them out. */
    Prefixes spelled(Node node) {
        return of(node, 8).apartFrom(Prefixes.ANY);
    }

    /** Returns the fixed bits among the first so many of a description. */
    Prefixes fixed(Node node, int depth) {
        return new Prefixes(of(node, depth).patterns().stream()
                .map(bits -> bits.replaceFirst("\\.+$", ""))
                .distinct()
                .toList());
    }

    private Prefixes of(Node node, int depth) {
        return new Prefixes(
                starts(node, depth).stream().map(Start::bits).distinct().toList());
    }

    private List<Start> starts(Node node, int depth) {
        if (node instanceof Node.Literal literal) {
            return List.of(cut(literal.bits(), depth));
        }
        if (node instanceof Node.Flag) {
            return List.of(cut(".", depth));
        }
        if (node instanceof Node.Implied field) {
            return List.of(cut(".".repeat(field.width()), depth));
        }
        if (node instanceof Node.Spare spare) {
            return List.of(cut(".".repeat(spare.width()), depth));
        }
        if (node instanceof Node.Bits bits && bits.width().isPresent()) {
            return values(bits, depth);
        }
        if (node instanceof Node.Converted value) {
            return open(List.of(cut(value.conversion().prefix(), depth)));
        }
        if (node instanceof Node.Let || node instanceof Node.FormerSpare || node instanceof Node.Guard) {
            return List.of(new Start("", true));
        }
        if (node instanceof Node.Labelled || node instanceof Node.Concatenation) {
            return sequence(node.children(), depth);
        }
        if (node instanceof Node.Nibbles octet) {
            return sequence(List.of(half(octet.high()), half(octet.low())), depth);
        }
        if (node instanceof Node.Alternation choice) {
            List<Start> all = choice.alternatives().stream()
                    .flatMap(one -> starts(one, depth).stream())
                    .distinct()
                    .toList();
            return all.size() > MAX_STARTS ? UNKNOWN : all;
        }
        if (node instanceof Node.Call call) {
            return called(new Question(call.rule(), depth));
        }
        if (node instanceof Node.ErrorBranch branch) {
            return open(starts(branch.body(), depth));
        }
        if (node instanceof Node.Repeat list && list.count().isEmpty()) {
            return Stream.concat(open(starts(list.item(), depth)).stream(), Stream.of(new Start("", true)))
                    .toList();
        }
        boolean hasItem = (node instanceof Node.Repeat list
                        && list.count().orElseThrow().constant().isPresent())
                || (node instanceof Node.Series series && !series.sizes().contains(BigInteger.ZERO));
        return hasItem ? open(starts(node.children().get(0), depth)) : UNKNOWN;
    }

    /** A number or a constant fills its half octet, which other contents need not. */
    private static Node half(Node row) {
        Node field = Shapes.field(row);
        return field instanceof Node.Bits || field instanceof Node.Literal ? field : row;
    }

    private List<Start> called(Question question) {
        List<Start> known = answers.putIfAbsent(question, UNKNOWN);
        if (known == null) {
            known = starts(rules.bodyOf(question.rule()), question.depth());
            answers.put(question, known);
        }
        return known;
    }

    private List<Start> sequence(List<Node> parts, int depth) {
        List<Start> starts = List.of(new Start("", true));
        for (int i = 0; i < parts.size() && starts.stream().anyMatch(Start::whole); i++) {
            Set<Start> longer = new LinkedHashSet<>();
            for (Start start : starts) {
                int left = depth - start.bits().length();
                List<Start> next = start.whole() && left > 0 ? starts(parts.get(i), left) : UNKNOWN;
                next.forEach(more -> longer.add(new Start(start.bits() + more.bits(), more.whole())));
            }
            starts = longer.size() > MAX_STARTS ? open(starts) : List.copyOf(longer);
        }
        return starts;
    }

    private static List<Start> values(Node.Bits bits, int depth) {
        long width = bits.width().orElseThrow();
        if (width > Step.MAX_WIDTH || bits.unit() > 1) {
            return List.of(cut(".".repeat((int) Math.max(0, Math.min(width, depth + 1L))), depth));
        }
        List<Start> starts = new ArrayList<>();
        split(bits.values().permitted(), "", (int) width, depth, starts);
        return starts.size() > MAX_STARTS ? UNKNOWN : starts;
    }

    /** Covers the permitted values that start with some bits. */
    private static void split(IntSet permitted, String prefix, int width, int depth, List<Start> starts) {
        int rest = width - prefix.length();
        long first = Prefixes.mask(prefix, "1") << rest;
        IntSet all = IntSet.range(first, first + (1L << rest) - 1);
        if (all.intersect(permitted).isEmpty()) {
            return;
        }
        if (permitted.containsAll(all) || prefix.length() == depth) {
            starts.add(cut(prefix + ".".repeat(rest), depth));
        } else {
            split(permitted, prefix + "0", width, depth, starts);
            split(permitted, prefix + "1", width, depth, starts);
        }
    }

    private static Start cut(String bits, int depth) {
        return new Start(bits.substring(0, Math.min(bits.length(), depth)), bits.length() <= depth);
    }

    private static List<Start> open(List<Start> starts) {
        return starts.stream()
                .map(start -> new Start(start.bits(), false))
                .distinct()
                .toList();
    }
}
