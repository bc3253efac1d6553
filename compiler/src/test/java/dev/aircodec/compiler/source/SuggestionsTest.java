package dev.aircodec.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            kitten # sitting # 3
            cell   # clel    # 1
            cell   # cel     # 1
            ``     # abc     # 3
            """)
    void theDistanceCountsEdits(String a, String b, int edits) {
        assertThat(Suggestions.distance(a, b)).isEqualTo(edits);
    }

    @Property(tries = 100)
    void theDistanceIsSymmetricAndBoundedByTheLengths(
            @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String a,
            @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String b) {
        assertThat(Suggestions.distance(a, b))
                .isEqualTo(Suggestions.distance(b, a))
                .isBetween(Math.abs(a.length() - b.length()), Math.max(a.length(), b.length()));
        assertThat(Suggestions.distance(a, b) == 0).isEqualTo(a.equals(b));
    }

    @Test
    void theClosestIsOfferedAndATieGoesByTheAlphabet() {
        assertThat(Suggestions.didYouMean("CELLID", List.of("CellIds", "CellId")))
                .isEqualTo("; did you mean 'CellId'?");
        assertThat(Suggestions.didYouMean("Cell", List.of("Well", "Bell"))).isEqualTo("; did you mean 'Bell'?");
    }

    @Test
    void nothingFarOffIsOfferedNorTheNameItself() {
        assertThat(Suggestions.didYouMean("Cell", List.of("Cell", "Band", "CellIdentity")))
                .isEmpty();
        assertThat(Suggestions.didYouMean("A", List.of("B"))).isEmpty();
    }
}
