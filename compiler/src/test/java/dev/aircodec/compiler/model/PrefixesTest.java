package dev.aircodec.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefixesTest {
    private static Prefixes of(String patterns) {
        return new Prefixes(List.of(patterns.split(",")));
    }

    @Provide
    Arbitrary<Prefixes> prefixes() {
        return Arbitraries.strings()
                .withChars("01.")
                .ofMinLength(1)
                .ofMaxLength(4)
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(Prefixes::new);
    }

    /** A pattern is also a regular expression for the start of its inputs. */
    private static Set<String> inputs(Prefixes prefixes) {
        return IntStream.range(16, 32)
                .mapToObj(n -> Integer.toBinaryString(n).substring(1))
                .filter(bits -> prefixes.patterns().stream().anyMatch(pattern -> bits.matches(pattern + ".*")))
                .collect(Collectors.toSet());
    }

    @Property(tries = 100)
    void overlapIfSomeInputMatchesBoth(@ForAll("prefixes") Prefixes a, @ForAll("prefixes") Prefixes b) {
        assertThat(a.overlaps(b)).isEqualTo(!Collections.disjoint(inputs(a), inputs(b)));
    }

    @Property(tries = 100)
    void shorteningLosesNoInputAndTakesNoneFromTheOthers(
            @ForAll("prefixes") Prefixes a, @ForAll("prefixes") Prefixes b) {
        Set<String> gained = new HashSet<>(inputs(a.apartFrom(b)));

        assertThat(gained).containsAll(inputs(a));
        gained.removeAll(inputs(a));
        assertThat(gained).noneMatch(inputs(b)::contains);
    }

    @Property(tries = 100)
    void aNumberComesBackFromItsPattern(@ForAll @IntRange(min = 1, max = 56) int width, @ForAll long bits) {
        long value = bits >>> (64 - width);

        assertThat(Prefixes.of(value, width)).hasSize(width);
        assertThat(Prefixes.mask(Prefixes.of(value, width), "1")).isEqualTo(value);
    }

    @Test
    void lAndHMayEachBeZeroOrOne() {
        assertThat(of("L").overlaps(of("H"))).isFalse();
        assertThat(List.of(of("0"), of("1"))).allMatch(of("L")::overlaps).allMatch(of("H")::overlaps);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            1011    # 0    # 1
            1011    # 0,11 # 10
            100,101 # 11,0 # 10
            1..     # 1    # 1
            .10     # .0   # .1
            """)
    void areCutToWhatTellsThemApart(String own, String others, String expected) {
        assertThat(of(own).apartFrom(of(others))).isEqualTo(of(expected));
    }
}
