package dev.aircodec.text.notation;

import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.json;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cells  | { { id 1 } }         | { { id 2 } }         | [0].id: expected 1, received 2
            Cells  | { { id 1 } }         | {}                   | [0]: expected { id 1 }, received OMIT
            Cell   | { id 1 }             | { id 1, level 2 }    | level: expected OMIT, received 2
            Octets | '12'H                | '13'H                | expected '12'H, received '13'H
            Target | level : 1            | level : 2            | level: expected 1, received 2
            Target | level : 1            | cell : { id 1 }      | expected level : 1, received cell : { id 1 }
            Ie     | { id 1, value 1 }    | { id 1, value 2 }    | value: expected 1, received 2
            Spared | { Code 1, $spare 1 } | { Code 1, $spare 2 } | $spare: expected 1, received 2
            Empty  | {}                   | { $tail '1'B }       | expected nothing beside the members, received $tail '1'B
            """)
    void namesWhatDiffers(String type, String expected, String received, String difference) {
        assertThat(Diff.between(value(type, expected), value(type, received)))
                .map(Mismatch::toString)
                .containsExactly(difference);
    }

    @Test
    void anAbsentMemberEqualsItsDefault() {
        assertThat(Diff.between(value("Cell", "{ id 1 }"), value("Cell", "{ id 1, barred FALSE }")))
                .isEmpty();
    }

    @Test
    void refusesMessagesOfTwoTypes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Diff.between(empty("Cell"), empty("Report")))
                .withMessage("Cell is not Report");
    }

    @Property(tries = 100)
    void listsExactlyTheItemsThatDiffer(
            @ForAll @Size(max = 7) List<@IntRange(max = 2) Integer> one,
            @ForAll @Size(max = 7) List<@IntRange(max = 2) Integer> other) {
        List<String> paths = IntStream.range(0, Math.max(one.size(), other.size()))
                .filter(i ->
                        i >= Math.min(one.size(), other.size()) || !one.get(i).equals(other.get(i)))
                .mapToObj(i -> "[" + i + "]")
                .toList();

        assertThat(Diff.between(json("Levels", one.toString()), json("Levels", other.toString())))
                .map(Mismatch::path)
                .isEqualTo(paths);
    }
}
