package dev.aircodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DecisionsTest {
    private static BigInteger number(long value) {
        return BigInteger.valueOf(value);
    }

    @Test
    void whatIsNotGivenIsZeroAndIsNotKept() {
        Decisions none = Decisions.replaying(Map.of());

        assertThat(none.flag("a", 1)).isFalse();
        assertThat(none.index("b", 5, true)).isZero();
        assertThat(none.bits("c", 8)).isZero();
        assertThat(none.hint(5)).isZero();
        assertThat(none.taken()).isEmpty();
    }

    @Test
    void aGivenNumberIsCutToItsBound() {
        Decisions given = Decisions.replaying(Map.of("a", number(99), "unused", number(1)));

        assertThat(given.index("a", 5, true)).isEqualTo(4);
        assertThat(given.taken()).containsExactly(entry("a", number(4)));
    }

    @Property(tries = 100)
    void aReplayRepeatsADraw(@ForAll long seed) {
        Function<Decisions, List<Object>> ask =
                source -> List.of(source.flag("a", 0.5), source.index("b", 7, true), source.bits("c", 70));
        Decisions drawn = Decisions.drawnFrom(new Random(seed));
        List<Object> answers = ask.apply(drawn);

        assertThat(ask.apply(Decisions.replaying(drawn.taken()))).isEqualTo(answers);
    }

    @Test
    void drawsFavourTheEndsOfTheirReach() {
        Decisions drawn = Decisions.drawnFrom(new Random(1));
        List<Integer> offsets = Stream.generate(() ->
                        drawn.offset("a", number(9_000_000), number(1_000_000)).intValue())
                .limit(200)
                .toList();

        assertThat(offsets).contains(0, 1, 999_999, 1_000_000).allMatch(offset -> offset >= 0 && offset <= 1_000_000);
        assertThat(drawn.index("b", 1000, false)).isZero();
    }
}
