package dev.aircodec.compiler.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * A set of integers of any size, possibly without bounds.
 *
 * @param fromBelow whether the set holds everything below the first flip
 * @param flips the ascending numbers at which membership changes
 */
public record IntSet(boolean fromBelow, List<BigInteger> flips) {
    public static final IntSet ALL = new IntSet(true, List.of());
    public static final IntSet EMPTY = new IntSet(false, List.of());
    public static final IntSet NATURAL = atLeast(BigInteger.ZERO);

    public static IntSet atLeast(BigInteger min) {
        return new IntSet(false, List.of(min));
    }

    public static IntSet atMost(BigInteger max) {
        return new IntSet(true, List.of(max.add(BigInteger.ONE)));
    }

    public static IntSet of(BigInteger value) {
        return atLeast(value).intersect(atMost(value));
    }

    public static IntSet range(long min, long max) {
        return atLeast(BigInteger.valueOf(min)).intersect(atMost(BigInteger.valueOf(max)));
    }

    public static IntSet ofCharacters(String characters) {
        return characters.codePoints().mapToObj(c -> range(c, c)).reduce(EMPTY, IntSet::union);
    }

    public boolean isEmpty() {
        return equals(EMPTY);
    }

    public boolean contains(BigInteger value) {
        int found = Collections.binarySearch(flips, value);
        int passed = found >= 0 ? found + 1 : -found - 1;
        return fromBelow == (passed % 2 == 0);
    }

    public boolean containsAll(IntSet other) {
        return other.minus(this).isEmpty();
    }

    public Optional<BigInteger> min() {
        return fromBelow || flips.isEmpty() ? Optional.empty() : Optional.of(flips.get(0));
    }

    public Optional<BigInteger> max() {
        return flips.isEmpty() || fromBelow == (flips.size() % 2 == 0)
                ? Optional.empty()
                : Optional.of(flips.get(flips.size() - 1).subtract(BigInteger.ONE));
    }

    /** Returns the set with its gaps filled. */
    public IntSet hull() {
        return min().map(IntSet::atLeast)
                .orElse(ALL)
                .intersect(max().map(IntSet::atMost).orElse(ALL));
    }

    public IntSet union(IntSet other) {
        return complement().intersect(other.complement()).complement();
    }

    public IntSet minus(IntSet other) {
        return intersect(other.complement());
    }

    public IntSet intersect(IntSet other) {
        Set<BigInteger> candidates = new TreeSet<>(flips);
        candidates.addAll(other.flips);
        boolean inside = fromBelow && other.fromBelow;
        List<BigInteger> result = new ArrayList<>();
        for (BigInteger flip : candidates) {
            if (inside != (contains(flip) && other.contains(flip))) {
                inside = !inside;
                result.add(flip);
            }
        }
        return new IntSet(fromBelow && other.fromBelow, List.copyOf(result));
    }

    /** Returns the ranges, such as {@code ..-1,3,5..7,10..}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (int i = fromBelow ? -1 : 0; i < flips.size(); i += 2) {
            String min = i < 0 ? "" : flips.get(i).toString();
            String max = i + 1 < flips.size()
                    ? flips.get(i + 1).subtract(BigInteger.ONE).toString()
                    : "";
            text.add(!min.isEmpty() && min.equals(max) ? min : min + ".." + max);
        }
        return text.toString();
    }

    private IntSet complement() {
        return new IntSet(!fromBelow, flips);
    }
}
