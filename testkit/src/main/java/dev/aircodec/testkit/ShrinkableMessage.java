package dev.aircodec.testkit;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A message as the decisions that build it. */
record ShrinkableMessage<M>(Function<Decisions, Optional<M>> build, SortedMap<String, BigInteger> decisions)
        implements Shrinkable<M> {
    private static final int MAX_DRAWS = 1000;

    static <M> Shrinkable<M> draw(Function<Decisions, Optional<M>> build, Random random) {
        for (int draws = 0; draws < MAX_DRAWS; draws++) {
            Decisions source = Decisions.drawnFrom(random);
            if (build.apply(source).isPresent()) {
                return new ShrinkableMessage<>(build, source.taken());
            }
        }
        throw new IllegalStateException("no valid message turned up in " + MAX_DRAWS + " tries");
    }

    /** Builds a new message each time, as a test may change it. */
    @Override
    public M value() {
        return build.apply(Decisions.replaying(decisions)).orElseThrow();
    }

    /** Offers the message without each subtree, the outer ones first, and then with each number lower. */
    @Override
    public Stream<Shrinkable<M>> shrink() {
        Stream<Map<String, BigInteger>> pruned = decisions.keySet().stream()
                .flatMap(ShrinkableMessage::prefixes)
                .distinct()
                .sorted(Comparator.comparingInt(String::length))
                .map(this::without);
        Stream<Map<String, BigInteger>> lowered = decisions.entrySet().stream()
                .flatMap(entry -> lower(entry.getValue()).map(value -> with(entry.getKey(), value)));
        ShrinkingDistance own = distance();
        return Stream.concat(pruned, lowered)
                .flatMap(this::replay)
                .filter(smaller -> smaller.distance().compareTo(own) < 0);
    }

    @Override
    public ShrinkingDistance distance() {
        long magnitude = decisions.values().stream()
                .mapToLong(value -> value.bitLength() < 40 ? value.longValue() : (long) value.bitLength() << 40)
                .sum();
        return ShrinkingDistance.of(decisions.size(), magnitude);
    }

    private Stream<Shrinkable<M>> replay(Map<String, BigInteger> fewer) {
        Decisions source = Decisions.replaying(fewer);
        return build.apply(source).isPresent()
                ? Stream.of(new ShrinkableMessage<>(build, source.taken()))
                : Stream.empty();
    }

    private static Stream<String> prefixes(String path) {
        return IntStream.rangeClosed(0, path.length())
                .filter(end -> end == 0 || end == path.length() || path.charAt(end - 1) == '/')
                .mapToObj(end -> path.substring(0, end));
    }

    private static Stream<BigInteger> lower(BigInteger value) {
        return IntStream.range(1, Math.min(value.bitLength(), 40))
                .mapToObj(shift -> value.subtract(value.shiftRight(shift)));
    }

    private Map<String, BigInteger> without(String prefix) {
        SortedMap<String, BigInteger> rest = new TreeMap<>(decisions);
        rest.subMap(prefix, prefix + Character.MAX_VALUE).clear();
        return rest;
    }

    private Map<String, BigInteger> with(String path, BigInteger value) {
        Map<String, BigInteger> changed = new HashMap<>(decisions);
        changed.put(path, value);
        return changed;
    }
}
