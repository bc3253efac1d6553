package dev.aircodec.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class IntSetTest {
    /** The model has the numbers below this. Its first and last stand for all that lie beyond them. */
    private static final int SIZE = 12;

    @Provide
    Arbitrary<BitSet> sets() {
        return Arbitraries.longs().between(0, (1 << SIZE) - 1).map(bits -> BitSet.valueOf(new long[] {bits}));
    }

    private static IntSet of(BitSet model) {
        List<BigInteger> flips = IntStream.range(1, SIZE)
                .filter(i -> model.get(i) != model.get(i - 1))
                .mapToObj(BigInteger::valueOf)
                .toList();
        return new IntSet(model.get(0), flips);
    }

    @Property(tries = 200)
    void operationsAgreeWithABitSet(@ForAll("sets") BitSet a, @ForAll("sets") BitSet b) {
        BitSet union = (BitSet) a.clone();
        union.or(b);
        BitSet both = (BitSet) a.clone();
        both.and(b);
        BitSet difference = (BitSet) a.clone();
        difference.andNot(b);

        assertThat(of(a).union(of(b))).isEqualTo(of(union));
        assertThat(of(a).intersect(of(b))).isEqualTo(of(both));
        assertThat(of(a).minus(of(b))).isEqualTo(of(difference));
        assertThat(of(a).containsAll(of(b))).isEqualTo(both.equals(b));
    }

    @Property(tries = 200)
    void queriesAgreeWithABitSet(@ForAll("sets") BitSet model) {
        IntSet set = of(model);

        assertThat(IntStream.range(0, SIZE)
                        .filter(i -> set.contains(BigInteger.valueOf(i)))
                        .toArray())
                .isEqualTo(model.stream().toArray());
        assertThat(set.isEmpty()).isEqualTo(model.isEmpty());
        assertThat(set.min())
                .isEqualTo(
                        Optional.of(model.nextSetBit(0)).filter(min -> min > 0).map(BigInteger::valueOf));
        assertThat(set.max())
                .isEqualTo(Optional.of(model.length() - 1)
                        .filter(max -> max >= 0 && max < SIZE - 1)
                        .map(BigInteger::valueOf));
    }

    @Test
    void theHullFillsGapsAndKeepsOpenEnds() {
        assertThat(IntSet.range(1, 2).union(IntSet.range(8, 9)).hull()).isEqualTo(IntSet.range(1, 9));
        assertThat(IntSet.NATURAL.minus(IntSet.range(3, 4)).hull()).isEqualTo(IntSet.NATURAL);
        assertThat(IntSet.ALL.minus(IntSet.range(3, 4)).hull()).isEqualTo(IntSet.ALL);
    }

    @Test
    void theEndsOfALongDoNotWrap() {
        IntSet longs = IntSet.range(Long.MIN_VALUE, Long.MAX_VALUE);

        assertThat(IntSet.ALL.minus(longs)).hasToString("..-9223372036854775809,9223372036854775808..");
    }

    @Test
    void aReversedRangeIsEmpty() {
        assertThat(IntSet.range(2, 1)).isEqualTo(IntSet.EMPTY);
    }

    @Test
    void charactersAreCodePointsAndNeighboursJoin() {
        assertThat(IntSet.ofCharacters("cabaz" + Character.toString(0x10000))).hasToString("97..99,122,65536");
    }
}
