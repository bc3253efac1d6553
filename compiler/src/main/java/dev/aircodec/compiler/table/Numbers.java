package dev.aircodec.compiler.table;

import dev.aircodec.compiler.model.IntSet;
import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SpecError;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * A cell of a binding that lists numbers, such as {@code 0, 10-630 by 10, -1 off, default 0}.
 *
 * @param ranges those that have no name
 */
record Numbers(IntSet ranges, Map<String, BigInteger> names, OptionalLong usual) {
    private static final String WHOLE = "(-?\\d{1,18})";
    private static final Pattern RANGE = Pattern.compile(WHOLE + "(?: ?- ?" + WHOLE + "(?: by ([1-9]\\d{0,17}))?)?");
    private static final Pattern NAMED = Pattern.compile(WHOLE + " (\\p{L}.*)");
    private static final Pattern DEFAULT = Pattern.compile("default " + WHOLE);

    /** Each is a range of its own in the descriptor. */
    private static final int MAX_STEPS = 4096;

    static Numbers of(Row row) {
        IntSet ranges = IntSet.EMPTY;
        Map<String, BigInteger> names = new LinkedHashMap<>();
        OptionalLong usual = OptionalLong.empty();
        for (String item : Contents.items(row.cell(1))) {
            Matcher range = RANGE.matcher(item);
            Matcher named = NAMED.matcher(item);
            Matcher fallback = DEFAULT.matcher(item);
            if (range.matches()) {
                IntSet values = IntSet.range(
                        Long.parseLong(range.group(1)),
                        Long.parseLong(Objects.requireNonNullElse(range.group(2), range.group(1))));
                ranges = ranges.union(
                        range.group(3) == null ? values : stepped(values, Long.parseLong(range.group(3)), row.at(1)));
            } else if (fallback.matches()) {
                usual = OptionalLong.of(Long.parseLong(fallback.group(1)));
            } else if (!named.matches() || names.put(named.group(2), new BigInteger(named.group(1))) != null) {
                throw new SpecError(
                        row.at(1), "'" + item + "' is not '5', '0-5', '0-50 by 10' or a number and a name that is new");
            }
        }
        if (ranges.isEmpty()) {
            throw new SpecError(row.at(1), "expected some numbers, such as 0-5");
        }
        return new Numbers(ranges, names, usual);
    }

    /** Reads one of these numbers, or its name. */
    long member(String text, Location at) {
        BigInteger value = names.get(text);
        if (value != null) {
            return value.longValue();
        }
        long number = text.matches(WHOLE)
                ? Long.parseLong(text)
                : Row.number(
                        text,
                        at,
                        ranges.min().orElseThrow().longValue(),
                        ranges.max().orElseThrow().longValue());
        if (!ranges.contains(BigInteger.valueOf(number))) {
            throw new SpecError(at, "expected a number in " + ranges);
        }
        return number;
    }

    /** Returns the multiples of some units. A unit that has a name here stands for itself, and other names are dropped. */
    Numbers times(List<Long> units, Location at) {
        Map<String, BigInteger> used = new LinkedHashMap<>(names);
        used.values().removeIf(value -> !units.contains(value.longValue()));
        IntSet products = IntSet.EMPTY;
        for (long unit : units) {
            BigInteger step = BigInteger.valueOf(unit);
            if (!used.containsValue(step)) {
                if (unit < 1
                        || unit > Integer.MAX_VALUE
                        || !IntSet.range(Integer.MIN_VALUE, Integer.MAX_VALUE).containsAll(ranges)) {
                    throw new SpecError(at, "a unit must be positive, and it and its counts must fit an int");
                }
                products = products.union(stepped(
                        IntSet.range(
                                unit * ranges.min().orElseThrow().longValue(),
                                unit * ranges.max().orElseThrow().longValue()),
                        unit,
                        at));
            }
        }
        return new Numbers(products, used, usual);
    }

    IntSet all() {
        return names.values().stream().map(IntSet::of).reduce(ranges, IntSet::union);
    }

    private static IntSet stepped(IntSet range, long step, Location at) {
        if (range.isEmpty() || step == 1) {
            return range;
        }
        long min = range.min().orElseThrow().longValue();
        long steps = (range.max().orElseThrow().longValue() - min) / step;
        if (steps >= MAX_STEPS) {
            throw new SpecError(at, "a range has at most " + MAX_STEPS + " steps");
        }
        return LongStream.rangeClosed(0, steps)
                .mapToObj(i -> IntSet.of(BigInteger.valueOf(min + i * step)))
                .reduce(IntSet.EMPTY, IntSet::union);
    }
}
