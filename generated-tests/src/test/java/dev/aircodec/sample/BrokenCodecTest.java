package dev.aircodec.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.aircodec.runtime.AbstractMessage;
import dev.aircodec.runtime.RecordMessage;
import dev.aircodec.runtime.UperMessage;
import dev.aircodec.runtime.internal.per.UperReader;
import dev.aircodec.runtime.internal.per.UperWriter;
import dev.aircodec.sample.api.CellReport;
import dev.aircodec.testkit.Messages;
import dev.aircodec.testkit.UperProperties;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Each property fails for a codec that has the fault which it looks for. */
class BrokenCodecTest {
    enum Defect {
        NONE,
        DROPS_A_BIT,
        ENCODES_UNSTEADILY,
        KEEPS_OLD_MEMBERS,
        CRASHES_ON_BAD_INPUT,
        ALLOCATES
    }

    private static Defect defect = Defect.NONE;
    private static int encodings;
    private static Object garbage = "";

    @ParameterizedTest
    @CsvSource({
        "DROPS_A_BIT, encodeThenDecodeGivesTheValue",
        "ENCODES_UNSTEADILY, theEncodingIsStable",
        "KEEPS_OLD_MEMBERS, nothingOfAnEarlierMessageShows",
        "CRASHES_ON_BAD_INPUT, damagedInputGivesAValueOrADecodeException",
        "ALLOCATES, warmDecodeAndEncodeAllocateNothing"
    })
    void isFound(Defect given, String property) {
        assertThat(failures(given)).contains(property);
    }

    @Test
    void aSoundCodecPasses() {
        assertThat(failures(Defect.NONE)).isEmpty();
    }

    @Test
    void theFallbackForOldSurefiresFailsToo() {
        defect = Defect.DROPS_A_BIT;
        try {
            assertThatThrownBy(new Checks()::testProperties).hasMessageContaining("encodeThenDecodeGivesTheValue");
        } finally {
            defect = Defect.NONE;
        }
    }

    @Test
    void aCounterExampleShrinksToTheLeast() {
        Predicate<Shrinkable<CellReport>> fails = sample -> sample.value().getCellId() >= 300;
        RandomGenerator<CellReport> generator = Messages.of(CellReport::new).generator(1);
        Shrinkable<CellReport> least =
                generator.stream(new Random(1)).filter(fails).findFirst().orElseThrow();
        for (var next = Optional.of(least);
                next.isPresent();
                next = least.shrink().filter(fails).findFirst()) {
            least = next.get();
        }
        assertThat(least.value()).hasToString("{ cell-Id 300, cause periodic, target arfcn : 0, neighbours {} }");
    }

    private static List<String> failures(Defect given) {
        defect = given;
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectClass(Checks.class))
                                    .configurationParameter("jqwik.database", "")
                                    .build(),
                            listener);
        } finally {
            System.setOut(out);
            defect = Defect.NONE;
        }
        assertThat(listener.getSummary().getTestsStartedCount()).isEqualTo(5);
        return listener.getSummary().getFailures().stream()
                .map(failure -> failure.getTestIdentifier().getDisplayName())
                .toList();
    }

    static final class Checks extends UperProperties<Reading> {
        Checks() {
            super(Reading::new);
        }
    }

    /** {@code SEQUENCE { level INTEGER (0..1000) OPTIONAL }}, as the compiler would write it but for the defects. */
    static final class Reading extends RecordMessage implements UperMessage {
        private long level;

        @Override
        protected void readUper(UperReader in, String name) {
            garbage = defect == Defect.ALLOCATES ? new byte[8] : garbage;
            present = in.read(1, "") | (defect == Defect.KEEPS_OLD_MEMBERS ? present : 0);
            level = in.readInteger(0, defect == Defect.CRASHES_ON_BAD_INPUT ? 1023 : 1000, "level");
            Objects.checkIndex(level, 1001);
            in.read(1, "");
        }

        @Override
        protected void writeUper(UperWriter out, String name) {
            out.write(present, 1);
            out.write(present * (defect == Defect.DROPS_A_BIT ? level & 511 : level), 10);
            out.write(defect == Defect.ENCODES_UNSTEADILY ? encodings++ & 1 : 0, 1);
        }

        @Override
        protected String describe() {
            return "Reading|record;level|integer|bit=0|optional|root=0..1000;";
        }

        @Override
        protected AbstractMessage newMessage() {
            return new Reading();
        }

        @Override
        protected long scalar(int slot) {
            return level;
        }

        @Override
        protected void scalar(int slot, long value) {
            level = value;
        }
    }
}
