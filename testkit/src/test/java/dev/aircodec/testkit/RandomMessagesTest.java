package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.factory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.Contents;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomMessagesTest {
    private static RandomMessages<Message> stream(String type, long seed, int maxOctets) {
        return new RandomMessages<>(factory(type), Contents.codecOf(empty(type)), seed, maxOctets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Report       | 12
            Tree         | 4
            Box          | 4
            Ie           | 4
            Meter-Uplink | 30
            Releases     | 3
            """)
    void reachesEveryMemberWithinTheSize(String type, int maxOctets) {
        RandomMessages<Message> messages = stream(type, 1, maxOctets);
        for (int i = 0; i < 30; i++) {
            Message message = messages.next();
            assertThat(Contents.codecOf(message).encode(message)).hasSizeLessThanOrEqualTo(maxOctets);
        }

        assertThat(messages.coverage().missing()).isEmpty();
    }

    @Test
    void goesOnWhenAMemberCannotFit() {
        RandomMessages<Message> messages = stream("Option", 1, 1);

        assertThat(Stream.generate(messages::next).limit(10))
                .allSatisfy(option -> TemplateAssertions.assertMatches("Narrow : ?", option));
        assertThat(messages.coverage().missing()).containsExactly("Wide");
    }

    @Test
    void neighbouringSeedsStartDifferently() {
        assertThat(IntStream.range(0, 10)
                        .mapToObj(seed -> stream("Numbers", seed, 99).next()))
                .doesNotHaveDuplicates();
    }

    @Test
    void saysSoWhenNoMessageIsSmallEnough() {
        assertThatIllegalStateException()
                .isThrownBy(stream("Cell", 1, 1)::next)
                .withMessage("no valid Cell of at most 1 octets turned up");
    }
}
