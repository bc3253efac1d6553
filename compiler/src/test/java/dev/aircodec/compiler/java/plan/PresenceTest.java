package dev.aircodec.compiler.java.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PresenceTest {
    private static MessageClass record(String members) {
        Schema schema = Models.asn1("A ::= SEQUENCE { " + members + " }").schema();
        return Planner.plan(schema, List.of(), "p", List.of())
                .messageClasses()
                .values()
                .iterator()
                .next();
    }

    @Test
    void eachGroupHasAPreambleOfItsOwnAndASingleAdditionHasNone() {
        Presence presence = record(
                        "a NULL OPTIONAL, b NULL, ..., c NULL OPTIONAL, [[ d NULL OPTIONAL, e NULL, f NULL OPTIONAL ]]")
                .presence();

        assertThat(presence.preamble(-1)).extracting(Presence.Block::width).containsExactly(1);
        assertThat(presence.preamble(0)).isEmpty();
        assertThat(presence.preamble(1)).extracting(Presence.Block::width).containsExactly(2);
    }

    @Property(tries = 25)
    void bitsDifferAndThePreambleIsInTheOrderOfTheWire(
            @ForAll @IntRange(max = 150) int count, @ForAll @IntRange(min = 1, max = 4) int step) {
        MessageClass record = record(IntStream.range(0, count)
                .mapToObj(i -> "m" + i + " NULL" + (i % step == 0 ? " OPTIONAL" : ""))
                .collect(Collectors.joining(", ")));
        Presence presence = record.presence();
        List<Integer> sent = new ArrayList<>();
        for (Presence.Block block : presence.preamble(-1)) {
            assertThat(block.width()).isBetween(1, Math.min(56, 64 - block.shift()));
            for (int bit = block.width() - 1; bit >= 0; bit--) {
                sent.add(64 * block.word() + block.shift() + bit);
            }
        }

        assertThat(record.slots().stream()
                        .filter(slot -> slot.member().optional())
                        .map(presence::bit))
                .isEqualTo(sent);
        // Bit 63 is the runtime's.
        assertThat(record.slots().stream().map(presence::bit))
                .doesNotHaveDuplicates()
                .allMatch(bit -> bit != 63 && bit < 64 * presence.words());
    }
}
