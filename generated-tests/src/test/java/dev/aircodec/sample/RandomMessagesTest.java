package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.gsm.L3Uplink;
import dev.aircodec.runtime.BerCodec;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.UperCodec;
import dev.aircodec.sample.api.CellReport;
import dev.aircodec.sample.basic.Pair;
import dev.aircodec.testkit.Messages;
import dev.aircodec.testkit.Mutation;
import dev.aircodec.testkit.Mutator;
import dev.aircodec.testkit.RandomMessages;
import dev.aircodec.text.notation.ValueNotation;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

class RandomMessagesTest {
    @Provide
    Arbitrary<CellReport> weakCells() {
        return Messages.matching(CellReport::new, "{ level (MIN..-120), target arfcn : ?, ... }");
    }

    @Property(tries = 200, seed = "1")
    void aTemplateNarrowsTheMessages(@ForAll("weakCells") CellReport report) {
        assertThat(report.getLevel()).isBetween(-140, -120);
        assertThat(report.getTarget().hasArfcn()).isTrue();
    }

    @net.jqwik.api.Example
    void aNarrowedMessageShrinks() {
        Predicate<Shrinkable<CellReport>> fails = report -> report.value().getCellId() >= 100;
        Shrinkable<CellReport> smallest = weakCells().generator(100).stream(new Random(1))
                .filter(fails)
                .findFirst()
                .orElseThrow();
        for (Optional<Shrinkable<CellReport>> next = Optional.of(smallest);
                next.isPresent();
                next = smallest.shrink().filter(fails).findFirst()) {
            smallest = next.get();
        }

        assertThat(smallest.value())
                .hasToString("{ cell-Id 100, level -140, cause periodic, target arfcn : 0, neighbours {} }");
    }

    @Test
    void steeringCoversLayer3WithinItsSize() {
        GsmCodec codec = new GsmCodec();
        RandomMessages<L3Uplink> messages = new RandomMessages<>(L3Uplink::new, codec, 1, 120);

        assertThat(Stream.generate(messages::next).limit(2000).map(codec::encode))
                .allMatch(octets -> octets.length <= 120);
        assertThat(messages.coverage().covered())
                .isGreaterThan(messages.coverage().total() * 9 / 10);
    }

    @Test
    void aSeedGivesTheSameMessages() {
        LongFunction<List<CellReport>> drawn =
                seed -> Stream.generate(new RandomMessages<>(CellReport::new, new UperCodec(), seed, 100)::next)
                        .limit(20)
                        .toList();

        assertThat(drawn.apply(5)).isEqualTo(drawn.apply(5)).isNotEqualTo(drawn.apply(6));
    }

    @Test
    void mutationsOfPerAreLabelled() {
        CellReport report = ValueNotation.read(
                "{ cell-Id 17, level -90, cause periodic, target arfcn : 20, neighbours { { cell-Id 1 } } }",
                new CellReport());

        assertThat(Mutator.mutationsOf(report, new UperCodec()))
                .map(mutation -> mutation.fault() + " " + mutation.error().getPath())
                .contains(
                        "OUT_OF_RANGE cell-Id",
                        "OUT_OF_RANGE level",
                        "BAD_LENGTH neighbours[1].cell-Id",
                        "TRUNCATED neighbours[0].cell-Id");
    }

    @Test
    void mutationsLeaveOutMandatoryIesAndElements() {
        L3Uplink setup = new L3Uplink();
        new GsmCodec().decode(HexFormat.of().parseHex("03050401a05e028121"), setup);

        assertThat(missing(Mutator.mutationsOf(setup, new GsmCodec()))).contains("03055e028121", "03050401a0");
        assertThat(missing(Mutator.mutationsOf(new Pair().setFirst(true).setThird(1), new BerCodec())))
                .containsExactly("3003820101");
    }

    private static Stream<String> missing(List<Mutation> mutations) {
        return mutations.stream()
                .filter(mutation -> mutation.fault() == Mutation.Fault.MISSING_MANDATORY)
                .map(mutation -> HexFormat.of().formatHex(mutation.encoding()));
    }
}
