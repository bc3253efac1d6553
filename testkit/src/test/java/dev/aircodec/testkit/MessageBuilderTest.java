package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.draw;
import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.factory;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.text.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageBuilderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Report  | { serving { id 0 } }
            Cells   | { { id 0 } }
            Tree    | leaf : 0
            Box     | { inner CONTAINING none : NULL }
            Ie      | { id 1, value 0 }
            Numbers | { negative -44, signed 0, gaps 1, wide 0, huge 0 }
            Strings | { mask '0000'B, bits '0'B, octets '0000'H, text "a", colour red }
            """)
    void noDecisionsGiveTheSimplestValue(String type, String simplest) {
        assertThat(Messages.build(empty(type), Decisions.replaying(Map.of()))).contains(value(type, simplest));
    }

    @Property(tries = 50)
    void aRouteIsFollowedWithoutABudget(@ForAll long seed) {
        Message report = empty("Report");
        Member others = report.descriptor().member("others").orElseThrow();
        Member item = others.type().memberAt(0);
        Member level = item.type().member("level").orElseThrow();

        new MessageBuilder(Decisions.drawnFrom(new Random(seed)))
                .withBudgetUpTo(0)
                .build(report, "", List.of(others, item, level));

        TemplateAssertions.assertMatches("{ others { { id ?, level ? }, * }, ... }", report);
    }

    @Test
    void anOpenTypeAgreesWithItsKey() {
        assertThat(draw(Messages.of(factory("Ie")), 30))
                .map(ie -> Json.write(ie).replaceAll("\"value\":\\d", "level").replaceAll("\"value\":\\{.*?}", "cell"))
                .containsOnly("{\"id\":1,level}", "{\"id\":2,cell}");
    }

    @Test
    void aReceiverDoesNotSkipTheMessages() {
        assertThat(draw(Messages.of(factory("READING")), 20))
                .allSatisfy(reading -> TemplateAssertions.assertMatches("{ Skip-indicator 0, ... }", reading));
    }
}
