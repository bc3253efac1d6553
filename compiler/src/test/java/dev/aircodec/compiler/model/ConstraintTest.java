package dev.aircodec.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class ConstraintTest {
    @Test
    void oneValueIsFixed() {
        assertThat(Constraint.closed(IntSet.range(8, 8)).fixed()).contains(BigInteger.valueOf(8));
    }

    @Test
    void nothingIsFixedIfAnotherValueMayBeSent() {
        assertThat(Constraint.closed(IntSet.range(8, 9)).fixed()).isEmpty();
        assertThat(new Constraint(IntSet.range(8, 8), IntSet.NATURAL, true).fixed())
                .isEmpty();
        assertThat(Constraint.ANY_SIZE.fixed()).isEmpty();
        assertThat(Constraint.ANY_VALUE.fixed()).isEmpty();
    }
}
