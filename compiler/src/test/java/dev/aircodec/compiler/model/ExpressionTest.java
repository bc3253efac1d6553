package dev.aircodec.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private static final Expression.Variable N = new Expression.Variable("n", -1);

    @Property(tries = 50)
    void sumsAndProductsOfConstantsFold(@ForAll int a, @ForAll int b) {
        Function<Expression.Operator, OptionalLong> folded = operator ->
                Expression.of(Expression.of(a), operator, Expression.of(b)).constant();

        assertThat(folded.apply(Expression.Operator.PLUS)).hasValue((long) a + b);
        assertThat(folded.apply(Expression.Operator.MINUS)).hasValue((long) a - b);
        assertThat(folded.apply(Expression.Operator.TIMES)).hasValue((long) a * b);
    }

    @Test
    void aFactorOfOneIsDropped() {
        assertThat(Expression.of(N, Expression.Operator.TIMES, Expression.of(1)))
                .isEqualTo(N);
    }

    @Test
    void variablesAreFoundAndReplacedAtAnyDepth() {
        Function<Expression, Expression> around = inner -> new Expression.Table(
                List.of(1L, 2L), new Expression.Ones(Expression.of(Expression.of(1), Expression.Operator.PLUS, inner)));
        Expression replaced = around.apply(N).with(variable -> new Expression.Position());

        assertThat(around.apply(N).variables()).containsExactly(N);
        assertThat(around.apply(N).needsPosition()).isFalse();
        assertThat(replaced).isEqualTo(around.apply(new Expression.Position()));
        assertThat(replaced.needsPosition()).isTrue();
    }
}
