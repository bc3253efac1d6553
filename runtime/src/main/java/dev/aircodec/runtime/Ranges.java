package dev.aircodec.runtime;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable set of integers: the values, sizes or characters that a constraint permits. */
public final class Ranges {
    /** Every integer. */
    public static final Ranges ALL = parse("..");

    /**
     * The integers from one bound to another, both included.
     *
     * @param min the least, or null if there is none
     * @param max the greatest, or null if there is none
     */
    public record Range(@Nullable BigInteger min, @Nullable BigInteger max) {
        public boolean contains(BigInteger value) {
            return (min == null || min.compareTo(value) <= 0) && (max == null || max.compareTo(value) >= 0);
        }

        @Override
        public String toString() {
            return min != null && min.equals(max)
                    ? min.toString()
                    : (min == null ? "MIN" : min) + ".." + (max == null ? "MAX" : max);
        }
    }

    private final List<Range> ranges;

    /** The bounds of the part that fits a long, in pairs. */
    private final long[] bounds;

    /** Those of its first range, which is often the only one. */
    private final long low;

    private final long high;

    private Ranges(List<Range> ranges) {
        this.ranges = ranges;
        BigInteger least = BigInteger.valueOf(Long.MIN_VALUE);
        BigInteger greatest = BigInteger.valueOf(Long.MAX_VALUE);
        this.bounds = ranges.stream()
                .map(range -> List.of(
                        range.min() == null ? least : range.min().max(least),
                        range.max() == null ? greatest : range.max().min(greatest)))
                .filter(pair -> pair.get(0).compareTo(pair.get(1)) <= 0)
                .flatMap(List::stream)
                .mapToLong(BigInteger::longValueExact)
                .toArray();
        this.low = bounds.length == 0 ? 1 : bounds[0];
        this.high = bounds.length == 0 ? 0 : bounds[1];
    }

    /** Reads ascending ranges such as {@code ..-1,3,5..7,10..}. */
    public static Ranges parse(String text) {
        return new Ranges(Arrays.stream(text.split(","))
                .filter(range -> !range.isEmpty())
                .map(range -> range.split("\\.\\.", -1))
                .map(ends -> new Range(bound(ends[0]), bound(ends[ends.length - 1])))
                .toList());
    }

    public List<Range> ranges() {
        return ranges;
    }

    public boolean contains(long value) {
        return (value >= low && value <= high) || liesInLaterRange(value);
    }

    private boolean liesInLaterRange(long value) {
        for (int i = 2; i < bounds.length; i += 2) {
            if (value >= bounds[i] && value <= bounds[i + 1]) {
                return true;
            }
        }
        return false;
    }

    public boolean contains(BigInteger value) {
        return ranges.stream().anyMatch(range -> range.contains(value));
    }

    /** Returns the least member that is not below a value, or the value itself if there is none. */
    public long ceiling(long value) {
        for (int i = 0; i < bounds.length; i += 2) {
            if (value <= bounds[i + 1]) {
                return Math.max(value, bounds[i]);
            }
        }
        return value;
    }

    /** Returns the set as ASN.1 writes it. */
    @Override
    public String toString() {
        return ranges.stream().map(Range::toString).collect(Collectors.joining(" | "));
    }

    private static @Nullable BigInteger bound(String text) {
        return text.isEmpty() ? null : new BigInteger(text);
    }
}
