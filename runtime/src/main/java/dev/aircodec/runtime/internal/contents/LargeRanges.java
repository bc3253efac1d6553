package dev.aircodec.runtime.internal.contents;

import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.internal.bits.BitWriter;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A set of integers that a {@link LargeInteger} is held to without allocation. */
public final class LargeRanges {
    public static final String OUTSIDE = "the value is outside %4$s";

    private final Ranges set;
    private final Bounds[] ranges;

    private record Bounds(
            @Nullable LargeInteger min, @Nullable LargeInteger max) {
        boolean contains(LargeInteger value) {
            return (min == null || min.compareTo(value) <= 0) && (max == null || max.compareTo(value) >= 0);
        }
    }

    /** Takes the set as {@link Ranges#parse} reads it. */
    public LargeRanges(String text) {
        this.set = Ranges.parse(text);
        this.ranges = set.ranges().stream()
                .map(range -> new Bounds(convert(range.min()), convert(range.max())))
                .toArray(Bounds[]::new);
    }

    /** Returns the least value, if there is one. */
    public @Nullable LargeInteger min() {
        return ranges[0].min();
    }

    public boolean contains(LargeInteger value) {
        for (Bounds bounds : ranges) {
            if (bounds.contains(value)) {
                return true;
            }
        }
        return false;
    }

    /** Fails unless a value that is to be sent is in the set. */
    public void check(BitWriter out, LargeInteger value, String name) {
        if (!contains(value)) {
            throw out.fail(name, "the value " + value + " is outside %4$s", 0, set);
        }
    }

    @Override
    public String toString() {
        return set.toString();
    }

    private static @Nullable LargeInteger convert(@Nullable BigInteger bound) {
        return bound == null ? null : new LargeInteger().set(bound);
    }
}
