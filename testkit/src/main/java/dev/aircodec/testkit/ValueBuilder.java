package dev.aircodec.testkit;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Descriptor;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.ObjectIdentifier;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Part;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.Text;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds scalars and strings from decisions. */
final class ValueBuilder {
    private static final BigInteger PAST_LONG = BigInteger.ONE.shiftLeft(72);
    private static final Interval LONGS =
            new Interval(BigInteger.valueOf(Long.MIN_VALUE), BigInteger.valueOf(Long.MAX_VALUE));
    private static final Interval SIZES = Interval.of(0, 1 << 24);
    private static final List<Interval> CHARACTERS = List.of(
            Interval.of(0, Character.MIN_SURROGATE - 1),
            Interval.of(Character.MAX_SURROGATE + 1, Character.MAX_CODE_POINT));

    /** A length at which PER has sent a fragment of 64K and begun another. */
    private static final int FRAGMENTED = 70_000;

    private static final int DISTINCT_CHARACTERS = 16;

    private final Decisions decisions;
    private boolean inRoot;

    private record Interval(BigInteger min, BigInteger max) {
        static Interval of(long min, long max) {
            return new Interval(BigInteger.valueOf(min), BigInteger.valueOf(max));
        }

        /** Returns the parts of a set that lie in here. */
        List<Interval> cut(Ranges set) {
            return set.ranges().stream()
                    .map(range -> new Interval(
                            range.min() == null ? min : range.min().max(min),
                            range.max() == null ? max : range.max().min(max)))
                    .filter(part -> part.min.compareTo(part.max) <= 0)
                    .toList();
        }
    }

    ValueBuilder(Decisions decisions) {
        this.decisions = decisions;
    }

    /** Past the length in its table, an IE is one that a receiver tolerates and not one that a sender may send. */
    void stayInRoot(boolean only) {
        inRoot = only;
    }

    long scalar(Descriptor type, String path) {
        return switch (type.kind()) {
            case NULL -> 0;
            case BOOLEAN -> decisions.index(path, 2, true);
            case ENUMERATED -> decisions.index(path, type.items().size(), true);
            case BIT_FIELD ->
                decisions.bits(path, type.fixedSize().orElseThrow()).longValue();
            case REAL -> Double.doubleToLongBits(real(path));
            default -> number(type, LONGS, path, PAST_LONG, true).longValueExact();
        };
    }

    /** Returns a permitted size. New ones are at most {@code reach} above the least. */
    int size(Descriptor type, String path, int reach) {
        return number(type, SIZES, path + "size", BigInteger.valueOf(reach), reach > 0)
                .intValueExact();
    }

    void fill(Part part, Descriptor type, String path, int budget) {
        if (part instanceof LargeInteger number) {
            number.set(number(type, universe(type.root()), path, PAST_LONG.pow(4), true));
        } else if (part instanceof ObjectIdentifier oid) {
            String last = decisions.bits(path + "arc", 70).toString();
            oid.set(decisions.index(path + "root", 3, true) + "." + decisions.index(path + "second", 40, true) + "."
                    + last);
        } else if (part instanceof Text text && !type.examples().isEmpty()) {
            text.set(type.examples().get(decisions.index(path, type.examples().size(), true)));
        } else if (part instanceof Text text) {
            text.set(Times.of(type.textType(), decisions, path).orElseGet(() -> text(type, path, budget)));
        } else if (part instanceof OctetString encoding && type.isEncoding()) {
            // In BER this is an OCTET STRING, and PER takes any octets.
            encoding.setHex("0401").append(decisions.bits(path, 8).byteValue());
        } else if (part instanceof OctetString octets) {
            octets.set(octets(path, 8 * size(type, path, stringReach(budget))));
        } else {
            int size = size(type, path, stringReach(budget));
            ((BitString) part).set(octets(path, size), size);
        }
    }

    private int stringReach(int budget) {
        return budget > 16 && decisions.hint(32) == 0 ? FRAGMENTED : 8 + 4 * budget;
    }

    private byte[] octets(String path, int bits) {
        byte[] octets = new byte[(bits + 7) / 8];
        byte[] number = decisions.bits(path + "contents", 8 * octets.length).toByteArray();
        int used = Math.min(number.length, octets.length);
        System.arraycopy(number, number.length - used, octets, octets.length - used, used);
        return octets;
    }

    private String text(Descriptor type, String path, int budget) {
        List<Interval> alphabet = CHARACTERS.stream()
                .flatMap(plane -> plane.cut(type.alphabet()).stream())
                .toList();
        int size = size(type, path, stringReach(budget));
        int[] codes = IntStream.range(0, Math.min(size, DISTINCT_CHARACTERS))
                .map(i -> within(alphabet, path + i + "/", PAST_LONG, true).intValue())
                .toArray();
        StringBuilder text = new StringBuilder();
        IntStream.range(0, size).forEach(i -> text.appendCodePoint(codes[i % codes.length]));
        return text.toString();
    }

    private double real(String path) {
        double[] special = {
            0, 1, -0.0, 0.1, Double.MIN_VALUE, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
        };
        int index = decisions.index(path, 2 * special.length, true);
        return index < special.length
                ? special[index]
                : Double.longBitsToDouble(
                        decisions.bits(path + "bits", Long.SIZE).longValue());
    }

    private BigInteger number(Descriptor type, Interval universe, String path, BigInteger reach, boolean free) {
        List<Interval> root = universe.cut(type.root());
        if (type.isExtensible() && !inRoot && decisions.flag(path + "extended", free ? 0.3 : 0)) {
            List<Interval> outside = Stream.of(
                            new Interval(root.get(root.size() - 1).max().add(BigInteger.ONE), universe.max()),
                            new Interval(universe.min(), root.get(0).min().subtract(BigInteger.ONE)))
                    .flatMap(side -> side.cut(type.permitted()).stream())
                    .toList();
            // A size past a large root would cost more than the whole budget.
            boolean affordable =
                    !universe.equals(SIZES) || root.get(root.size() - 1).max().bitLength() <= 8;
            if (!outside.isEmpty() && affordable) {
                return within(outside, path, reach, true);
            }
        }
        return within(root, path, reach, free);
    }

    private BigInteger within(List<Interval> intervals, String path, BigInteger reach, boolean free) {
        Interval interval = intervals.get(decisions.index(path + "range", intervals.size(), free));
        BigInteger span = interval.max().subtract(interval.min());
        if (interval.min().signum() >= 0) {
            return interval.min().add(decisions.offset(path, span, reach));
        }
        // Toward zero is simpler, from either side.
        if (interval.max().signum() < 0) {
            return interval.max().subtract(decisions.offset(path, span, reach));
        }
        return decisions.flag(path + "negative", 0.5)
                ? decisions.offset(path, interval.min().negate(), reach).negate()
                : decisions.offset(path, interval.max(), reach);
    }

    /** Returns bounds that lie well past a set's own, and past 64 bits. */
    private static Interval universe(Ranges set) {
        BigInteger extent = set.ranges().stream()
                .flatMap(range -> Stream.concat(Stream.ofNullable(range.min()), Stream.ofNullable(range.max())))
                .map(BigInteger::abs)
                .reduce(PAST_LONG, BigInteger::max)
                .shiftLeft(1);
        return new Interval(extent.negate(), extent);
    }
}
