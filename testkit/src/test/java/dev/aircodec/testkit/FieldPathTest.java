package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldPathTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``              | []
            serving.id      | [0, 0]
            others[1].level | [1, 1, 1]
            others[2].id    | [1, 2]
            others.id       | [1]
            target.cell     | [2]
            serving.id.more | [0, 0]
            servings        | []
            """)
    void followsAPathAsFarAsTheMessageGoes(String path, String slots) {
        Message report = value("Report", "{ serving { id 1 }, others { { id 2 }, { id 3 } } }");

        assertThat(FieldPath.follow(report, path).stream().map(FieldPath::slot).toList())
                .hasToString(slots);
    }
}
