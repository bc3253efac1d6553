package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LargeIntegerTest {
    @Property(tries = 200)
    void behavesAsABigInteger(@ForAll long a, @ForAll long b, @ForAll @IntRange(max = 20) int shift) {
        BigInteger model = BigInteger.valueOf(a).shiftLeft(shift);
        LargeInteger value = new LargeInteger().copyFrom(new LargeInteger().set(model));
        LargeInteger other = new LargeInteger().set(b);
        assertThat(value).hasToString(model.toString()).hasSameHashCodeAs(new LargeInteger().set(model));
        assertThat(value.fitsLong()).isEqualTo(model.bitLength() < 64);
        assertThat(Integer.signum(value.compareTo(other))).isEqualTo(model.compareTo(BigInteger.valueOf(b)));
        assertThat(value.equals(other)).isEqualTo(model.equals(BigInteger.valueOf(b)));
        assertThat(other.longValueExact()).isEqualTo(b);
    }

    @Test
    void doesNotWrapRound() {
        assertThatThrownBy(new LargeInteger().set(BigInteger.ONE.shiftLeft(63))::longValueExact)
                .hasMessage("9223372036854775808 does not fit a long");
    }
}
