package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Member;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.testkit.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A round trip cannot show that a table is wrong, but another implementation can. This one is Wireshark 4.0. */
class WiresharkTest {
    private static final int VALUES = 40;

    /** Wireshark reads these as other messages, or takes their random octets for RRC. */
    private static final Set<String> SKIPPED = Set.of(
            "MBMS ANNOUNCEMENT",
            "FREQUENCY REDEFINITION",
            "UTRAN CLASSMARK CHANGE",
            "INTER SYSTEM TO UTRAN HANDOVER COMMAND",
            "CONFIGURATION CHANGE COMMAND");

    /** The optional IEs that are left out, as patterns of {@code MESSAGE/IE}. */
    private static final Pattern LEFT_OUT = Pattern.compile(String.join(
            "|",

            // They carry other protocols, of which random octets are no message.
            ".*/(Protocol configuration options|Extended PCO|NBIFOM container|(E-UTRAN i|I)nter RAT handover information|User-user|(New )?TFT)",
            // Wireshark does not know them.
            "CHANNEL RELEASE/(Group|VGCS|Talker|Individual|Enhanced).*",
            ".*/(VGCS ciphering parameters|Extended QoS|PS LCS capability|PS cause|Service support|PLMN index|Integrity algorithm)",
            ".*/Mobile observed time difference on hyperframe level",
            // It reads past their end, or has them in another format than the standard.
            ".*/(Frequency (short )?list.*|Multislot allocation|Real time difference|Cell selection indicator)"));

    /** Random fields of these may contradict one another, so that Wireshark stops early and finds octets left over. */
    private static final Pattern MAY_STOP_EARLY = Pattern.compile(
            "(?i)bearer capability|PDP address|multicast address|cause \\{|MBMS protocol configuration|N-PDU|Classmark 3");

    @ParameterizedTest
    @CsvSource({"L3-Uplink, gsm_a_dtap", "L3-Downlink, gsm_a_dtap", "L3-Broadcast, gsm_a_ccch"})
    void findsNothingMalformed(String entryPoint, String dissector, @TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(Wireshark.isInstalled(), "tshark is not installed");
        GsmCodec codec = new GsmCodec();
        List<GsmMessage> messages = new SpecCatalog()
                .newMessage(entryPoint).descriptor().members().stream()
                        .filter(type -> !SKIPPED.contains(type.name()))
                        .flatMap(WiresharkTest::values)
                        .filter(message ->
                                !entryPoint.equals("L3-Broadcast") || suitsWireshark(message, codec.encode(message)))
                        .toList();
        List<String> complaints = Wireshark.dissect(
                messages.stream().map(codec::encode).toList(), dissector, entryPoint.equals("L3-Uplink"), folder);

        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < messages.size(); i++) {
                GsmMessage message = messages.get(i);
                softly.assertThat(complaints.get(i))
                        .as("%s %s", message.descriptor(), HexFormat.of().formatHex(codec.encode(message)))
                        .doesNotContainPattern("Malformed Packet|Missing Mandatory"
                                + (MAY_STOP_EARLY.matcher(message.toString()).find() ? "" : "|Extraneous"));
            }
        });
    }

    @Test
    void wouldNoticeAMissingIe(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Wireshark.isInstalled(), "tshark is not installed");
        assertThat(Wireshark.dissect(List.of(HexFormat.of().parseHex("0508")), "gsm_a_dtap", true, folder)
                        .get(0))
                .containsPattern("Malformed|Missing Mandatory");
    }

    private static Stream<GsmMessage> values(Member type) {
        Random random = new Random(1);
        return Messages.of(type.type()::newMessage).generator(100).stream(random)
                .limit(VALUES)
                .map(value -> {
                    Message message = value.value();
                    type.type().members().stream()
                            .filter(ie -> ie.isOptional()
                                    && LEFT_OUT.matcher(type.name() + "/" + ie.name())
                                            .matches())
                            .forEach(ie -> Reflection.remove(message, ie.slot()));
                    return (GsmMessage) message;
                });
    }

    /**
     * Wireshark fails on rest octets that the end of the block cuts short, reads a flag too many in real time
     * differences, and looks for a second identity past the pseudo length.
     */
    private static boolean suitsWireshark(GsmMessage message, byte[] block) {
        String text = message.toString();
        return (!text.contains("Rest octets") || block[block.length - 1] == 0x2b)
                && !text.contains("real time differences")
                && block[Math.min(block.length - 1, 1 + (block[0] >>> 2 & 63))] != 0x17;
    }
}
