package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.factory;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Message;
import dev.aircodec.text.notation.Template;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShrinkableMessageTest {
    private static Message shrunk(Arbitrary<Message> messages, Predicate<Message> fails) {
        Shrinkable<Message> least = messages.generator(1).stream(new Random(1))
                .limit(1000)
                .filter(sample -> fails.test(sample.value()))
                .findFirst()
                .orElseThrow();
        for (var next = Optional.of(least);
                next.isPresent();
                next = least.shrink()
                        .filter(sample -> fails.test(sample.value()))
                        .findFirst()) {
            least = next.get();
        }
        return least.value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Report  | { target cell : { id (77..MAX), ... }, ... } | { serving { id 0 }, target cell : { id 77 } }
            Cells   | { ?, ?, * }                                  | { { id 0 }, { id 0 } }
            Tree    | pair : ?                                     | pair : { left leaf : 0, right leaf : 0 }
            Numbers | { negative (MIN..-100), ... }                | { negative -100, signed 0, gaps 1, wide 0, huge 0 }
            """)
    void endsAtTheLeastMessageThatFails(String type, String failing, String least) {
        Template template = Template.parse(failing, empty(type).descriptor());

        assertThat(shrunk(Messages.of(factory(type)), template::matches)).isEqualTo(value(type, least));
    }

    @Test
    void staysInsideItsTemplate() {
        assertThat(shrunk(Messages.matching(factory("Cell"), "{ id (20..30), level * }"), any -> true))
                .isEqualTo(value("Cell", "{ id 20 }"));
    }

    @Test
    void aTestMayChangeItsMessage() {
        Shrinkable<Message> sample =
                Messages.matching(factory("Cell"), "{ id 5 }").generator(1).next(new Random(1));
        sample.value().clear();

        assertThat(sample.value()).isEqualTo(value("Cell", "{ id 5 }"));
    }
}
