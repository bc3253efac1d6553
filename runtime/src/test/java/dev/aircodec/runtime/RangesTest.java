package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RangesTest {
    private final Ranges set = Ranges.parse("..-2,3,5..7,10..");

    @Test
    void containsItsRangesAndNothingBetween() {
        List<Long> members = List.of(-3L, -2L, 3L, 5L, 6L, 7L, 10L, 11L);
        assertThat(LongStream.rangeClosed(-3, 11).filter(set::contains)).isEqualTo(members);
        assertThat(LongStream.rangeClosed(-3, 11).filter(n -> set.contains(BigInteger.valueOf(n))))
                .isEqualTo(members);
        assertThat(set).hasToString("MIN..-2 | 3 | 5..7 | 10..MAX");
    }

    @Test
    void theCeilingIsTheNextMember() {
        assertThat(LongStream.of(-2, -1, 4, 6, 8).map(set::ceiling)).containsExactly(-2L, 3L, 5L, 6L, 10L);
        assertThat(Ranges.parse("1..2").ceiling(9)).isEqualTo(9);
    }

    @Test
    void mayHoldNoLong() {
        Ranges high = Ranges.parse("9223372036854775808..");
        assertThat(high.contains(Long.MAX_VALUE)).isFalse();
        assertThat(high.contains(BigInteger.ONE.shiftLeft(63))).isTrue();
        assertThat(Ranges.parse("").contains(0)).isFalse();
    }
}
