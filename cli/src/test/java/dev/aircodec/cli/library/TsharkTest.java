package dev.aircodec.cli.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Member;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A round trip cannot show that a field has the wrong name, sense or meaning, but another implementation can. */
class TsharkTest {
    private static final int MIN_PAIRED_FIELDS = 1950;
    private static final Samples SAMPLES = new Samples();
    private static final Comparison COMPARISON = new Comparison();
    private static final List<Difference> DIFFERENCES = new ArrayList<>();

    private record EntryPoint(String name, Tshark tshark, int maxOctets) {}

    @BeforeAll
    static void compare(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Tshark.isInstalled(), "tshark 4.0 is not installed");
        for (EntryPoint entryPoint : List.of(
                new EntryPoint("L3-Uplink", new Tshark("gsm_a_dtap", true, 0), 250),
                new EntryPoint("L3-Downlink", new Tshark("gsm_a_dtap", false, 0), 250),
                new EntryPoint("L3-Broadcast", new Tshark("gsm_a_ccch", false, 0), 23),
                new EntryPoint("Uplink RLC/MAC control message", new Tshark("gsm_rlcmac_ul", true, 1), 22),
                new EntryPoint("Downlink RLC/MAC control message", new Tshark("gsm_rlcmac_dl", false, 1), 22))) {
            compare(entryPoint, folder);
        }
        DIFFERENCES.addAll(COMPARISON.differences());
    }

    @Test
    void everyDifferenceIsExplained() {
        List<Pattern> explained = explained();
        assertThat(DIFFERENCES)
                .filteredOn(difference -> explained.stream().noneMatch(entry -> explains(entry, difference)))
                .isEmpty();
    }

    @Test
    void everyExplanationIsNeeded() {
        assertThat(explained())
                .filteredOn(entry -> DIFFERENCES.stream().noneMatch(difference -> explains(entry, difference)))
                .isEmpty();
    }

    @Test
    void pairsEnoughFields() {
        assertThat(COMPARISON.pairedFields()).isGreaterThanOrEqualTo(MIN_PAIRED_FIELDS);
    }

    private static void compare(EntryPoint entryPoint, Path folder) throws IOException, InterruptedException {
        GsmCodec codec = new GsmCodec();
        List<byte[]> messages = new ArrayList<>();
        List<UnknownIe> unknown = new ArrayList<>();
        for (Member member :
                Decoded.LIBRARY.newMessage(entryPoint.name()).descriptor().members()) {
            List<GsmMessage> random = SAMPLES.of(member.type(), entryPoint.maxOctets());
            random.forEach(message -> messages.add(codec.encode(message)));
            if (entryPoint.tshark().dissector().equals("gsm_a_dtap")) {
                random.stream().limit(1).forEach(message -> unknown.addAll(UnknownIe.after(message)));
            }
        }
        int valid = messages.size();
        unknown.forEach(ie -> messages.add(ie.encoding()));
        String filter = "frame.number <= " + valid + " || " + UnknownIe.FILTER;
        entryPoint.tshark().dissect(messages, filter, folder, (theirs, index) -> {
            byte[] octets = messages.get(index);
            if (index >= valid) {
                unknown.get(index - valid).compare(theirs).ifPresent(DIFFERENCES::add);
            } else {
                Decoded.of(entryPoint.name(), octets)
                        .ifPresent(ours -> COMPARISON.add(
                                Leaf.in(ours), theirs, HexFormat.of().formatHex(octets)));
            }
        });
    }

    private static boolean explains(Pattern entry, Difference difference) {
        return entry.matcher(difference.what()).lookingAt();
    }

    private static List<Pattern> explained() {
        return Resources.lines("explained-differences.txt").stream()
                .map(Pattern::compile)
                .toList();
    }
}
