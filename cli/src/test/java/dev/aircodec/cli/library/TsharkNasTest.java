package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.aircodec.cli.library.Survey.EntryPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the NAS library to tshark, as {@link TsharkTest} does the GSM library. */
class TsharkNasTest {
    private static final int MAX_OCTETS = 250;
    private static final Explanations EXPLAINED = Explanations.in("explained-nas-differences.txt");
    private static final List<Difference> DIFFERENCES = new ArrayList<>();
    private static final Map<String, Long> PAIRED_FIELDS = new HashMap<>();

    @BeforeAll
    static void compare(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Tshark.isInstalled(), "tshark 4.0 is not installed");
        // The largest messages take most of the time, and 5GS has many types of EPS in it.
        Samples samples = new Samples(3, 30);
        compare("EPS", "nas-eps", samples, folder);
        compare("5GS", "nas-5gs", samples, folder);
        compare("SMS", "gsm_sms", new Samples(40, 40), folder);
    }

    @Test
    void everyDifferenceIsExplained() {
        assertThat(EXPLAINED.unexplained(DIFFERENCES)).isEmpty();
    }

    @Test
    void everyExplanationIsNeeded() {
        assertThat(EXPLAINED.needless(DIFFERENCES)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"EPS, 710", "5GS, 775", "SMS, 55"})
    void pairsEnoughFields(String protocol, long atLeast) {
        assertThat(PAIRED_FIELDS.get(protocol)).isGreaterThanOrEqualTo(atLeast);
    }

    private static void compare(String protocol, String dissector, Samples samples, Path folder)
            throws IOException, InterruptedException {
        Survey survey = Survey.of(
                samples,
                folder,
                new EntryPoint(protocol + "-Uplink", new Tshark(dissector, true, 0), MAX_OCTETS),
                new EntryPoint(protocol + "-Downlink", new Tshark(dissector, false, 0), MAX_OCTETS));
        DIFFERENCES.addAll(survey.differences());
        PAIRED_FIELDS.put(protocol, survey.pairedFields());
    }
}
