package dev.aircodec.compiler.grammar;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** An expression of the form {@code base + unit * variable}, from whose value the variable's can be had. */
record Linear(String variable, long base, long unit) {
    private static final int MAX_LISTED = 256;

    static Optional<Linear> of(Expression expression) {
        List<String> names = expression
                .variables()
                .map(variable -> Registers.key(variable.name()))
                .toList();
        if (names.size() != 1) {
            return Optional.empty();
        }
        // With one occurrence, only sums and products fold, and they are linear.
        OptionalLong base = expression.with(variable -> Expression.of(0)).constant();
        OptionalLong next = expression.with(variable -> Expression.of(1)).constant();
        return base.isPresent() && next.isPresent()
                ? Optional.of(new Linear(names.get(0), base.getAsLong(), next.getAsLong() - base.getAsLong()))
                : Optional.empty();
    }

    /** Returns the sizes that an expression can give, as far as the values of its labels are known. */
    static IntSet sizes(Expression expression, Map<String, IntSet> labels) {
        IntSet sizes = IntSet.NATURAL;
        if (expression instanceof Expression.Literal literal) {
            sizes = IntSet.range(literal.value(), literal.value());
        } else if (expression instanceof Expression.Table table) {
            sizes = table.values().stream()
                    .map(value -> IntSet.range(value, value))
                    .reduce(IntSet.EMPTY, IntSet::union);
        } else if (of(expression).isPresent()) {
            Linear linear = of(expression).get();
            sizes = Optional.ofNullable(labels.get(linear.variable))
                    .map(linear::image)
                    .orElse(sizes);
        }
        IntSet possible = sizes.intersect(IntSet.range(0, Integer.MAX_VALUE - 1L));
        return possible.isEmpty() || sizes.max().isEmpty() ? IntSet.NATURAL : possible;
    }

    /** Tells whether this is a length or count, as the encoder can work out. */
    boolean counts(String label) {
        return variable.equals(Registers.key(label)) && unit > 0 && unit < 1 << 16 && Math.abs(base) < 1 << 16;
    }

    private IntSet image(IntSet values) {
        long min = values.min().orElseThrow().longValue();
        long max = values.max().orElseThrow().longValue();
        if (max - min >= MAX_LISTED) {
            return unit == 1 ? IntSet.range(base + min, base + max) : IntSet.NATURAL;
        }
        return LongStream.rangeClosed(min, max)
                .filter(value -> values.contains(BigInteger.valueOf(value)))
                .mapToObj(value -> IntSet.range(base + unit * value, base + unit * value))
                .reduce(IntSet.EMPTY, IntSet::union);
    }
}
