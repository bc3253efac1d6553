package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.draw;
import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.factory;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.aircodec.runtime.Codec;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.Contents;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    @ParameterizedTest
    @ValueSource(strings = {"Report", "Tree", "Box", "Ie", "Others", "Meter-Uplink", "Sized", "Truncated"})
    void givesVariedMessagesThatSurviveTheirCodec(String type) {
        List<Message> messages = draw(Messages.of(factory(type)), 25);
        Codec<Message> codec = Contents.codecOf(empty(type));

        assertThat(Set.copyOf(messages)).hasSizeGreaterThan(5).allSatisfy(message -> {
            Message received = empty(type);
            codec.decode(codec.encode(message), received);
            assertThat(received).isEqualTo(message);
        });
    }

    @Test
    void drawsOnlyWhatATemplateLeavesOpen() {
        assertThat(draw(Messages.matching(factory("Cell"), "{ id (3..4), level (9, OMIT) }"), 60))
                .containsOnly(
                        value("Cell", "{ id 3 }"),
                        value("Cell", "{ id 4 }"),
                        value("Cell", "{ id 3, level 9 }"),
                        value("Cell", "{ id 4, level 9 }"));
    }

    @Test
    void aStarInAListKeepsToTheSizeOfTheType() {
        assertThat(draw(Messages.matching(factory("Cells"), "{ *, { id 1 }, *, { id 2 } }"), 60))
                .map(Reflection::slotCount)
                .contains(2, 5)
                .allMatch(size -> size <= 5);
    }

    @Test
    void aWildcardMayStandForAWholeMessage() {
        assertThat(draw(Messages.matching(factory("Level"), "?"), 200))
                .map(level -> Reflection.getScalar(level, 0))
                .containsOnly(0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L);
    }

    @Test
    void aGsmMessageIsRepairedWithinItsTemplate() {
        assertThat(draw(Messages.matching(factory("Tabled"), "{ Cells 0, Information ? }"), 60))
                .map(tabled -> Reflection.getScalar(tabled, 1))
                .containsOnly(0L, 1L, 2L, 3L);
    }

    @Test
    void givesUpOnATemplateThatNoValidMessageMatches() {
        assertThatIllegalStateException()
                .isThrownBy(() -> draw(Messages.matching(factory("Cells"), "{}"), 1))
                .withMessage("no valid message turned up in 1000 tries");
    }
}
