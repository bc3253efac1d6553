package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.aircodec.cli.library.Survey.EntryPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A round trip cannot show that a field has the wrong name, sense or meaning, but another implementation can. */
class TsharkTest {
    private static final int MIN_PAIRED_FIELDS = 1950;
    private static final Explanations EXPLAINED = Explanations.in("explained-differences.txt");
    private static final List<Difference> DIFFERENCES = new ArrayList<>();
    private static long pairedFields;

    @BeforeAll
    static void compare(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Tshark.isInstalled(), "tshark 4.0 is not installed");
        Survey survey = Survey.of(
                new Samples(6, Integer.MAX_VALUE),
                folder,
                new EntryPoint("L3-Uplink", new Tshark("gsm_a_dtap", true, 0), 250),
                new EntryPoint("L3-Downlink", new Tshark("gsm_a_dtap", false, 0), 250),
                new EntryPoint("L3-Broadcast", new Tshark("gsm_a_ccch", false, 0), 23),
                new EntryPoint("Uplink RLC/MAC control message", new Tshark("gsm_rlcmac_ul", true, 1), 22),
                new EntryPoint("Downlink RLC/MAC control message", new Tshark("gsm_rlcmac_dl", false, 1), 22));
        DIFFERENCES.addAll(survey.differences());
        pairedFields = survey.pairedFields();
    }

    @Test
    void everyDifferenceIsExplained() {
        assertThat(EXPLAINED.unexplained(DIFFERENCES)).isEmpty();
    }

    @Test
    void everyExplanationIsNeeded() {
        assertThat(EXPLAINED.needless(DIFFERENCES)).isEmpty();
    }

    @Test
    void pairsEnoughFields() {
        assertThat(pairedFields).isGreaterThanOrEqualTo(MIN_PAIRED_FIELDS);
    }
}
