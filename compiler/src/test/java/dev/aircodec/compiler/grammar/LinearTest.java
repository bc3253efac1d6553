package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.model.IntSet;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearTest {
    private static final Expression N = new Expression.Variable("N", -1);

    private static Expression linear(int base, int unit) {
        return Expression.of(
                Expression.of(base),
                Expression.Operator.PLUS,
                Expression.of(Expression.of(unit), Expression.Operator.TIMES, N));
    }

    @Property(tries = 50)
    void findsTheBaseAndTheUnit(
            @ForAll @IntRange(min = -99, max = 99) int base, @ForAll @IntRange(min = -9, max = 9) int unit) {
        Linear found = Linear.of(linear(base, unit)).orElseThrow();

        assertThat(found.base()).isEqualTo(base);
        assertThat(found.unit()).isEqualTo(unit);
        assertThat(found.counts("n")).isEqualTo(unit > 0);
        assertThat(found.counts("other")).isFalse();
    }

    @Test
    void whatCannotBeSolvedIsNotLinear() {
        assertThat(Linear.of(Expression.of(3))).isEmpty();
        assertThat(Linear.of(Expression.of(N, Expression.Operator.TIMES, N))).isEmpty();
        assertThat(Linear.of(Expression.of(N, Expression.Operator.DIVIDED, Expression.of(2))))
                .isEmpty();
        assertThat(Linear.of(new Expression.Ones(N))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            1  # 2  # 3    # 1,3,5,7
            -2 # 1  # 3    # 0..1
            6  # -3 # 3    # 0,3,6
            1  # 1  # 1023 # 1..1024
            """)
    void sizesAreTheImageOfTheFieldWithoutNegativeOnes(int base, int unit, int max, String sizes) {
        assertThat(Linear.sizes(linear(base, unit), Map.of(Registers.key("N"), IntSet.range(0, max))))
                .hasToString(sizes);
    }

    @Test
    void anUnknownFieldGivesAnySizeAndATableItsValues() {
        assertThat(Linear.sizes(N, Map.of())).isEqualTo(IntSet.NATURAL);
        assertThat(Linear.sizes(new Expression.Table(List.of(0L, 7L, 4L), N), Map.of()))
                .hasToString("0,4,7");
    }
}
