package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Member;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeightsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tree   | leaf twigs pair
            Target | none cell
            """)
    void putsTheShallowestAlternativeFirst(String type, String order) {
        assertThat(Heights.lowestFirst(empty(type).descriptor()))
                .map(Member::name)
                .containsExactly(order.split(" "));
    }
}
