package dev.aircodec.cli.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LapdmTest {
    private static final String INCOMPLETE = "messages that lack a segment";

    private final List<String> skipped = new ArrayList<>();
    private final Lapdm lapdm = new Lapdm(skipped::add);

    private List<String> receive(String... frames) {
        return Stream.of(frames)
                .flatMap(frame -> lapdm.receive(0, Octets.of(frame)).stream())
                .map(Octets::hex)
                .toList();
    }

    @Test
    void theSequenceNumberWrapsAfter7() {
        assertThat(receive("030e07aa", "030005bb")).containsExactly("aabb");
        assertThat(skipped).isEmpty();
    }

    @Test
    void eachSapiHasItsOwnSegments() {
        assertThat(receive("0f0007aa", "030005cc", "0f0205bb")).containsExactly("cc", "aabb");
    }

    @Test
    void onlyTheSameNumberWithTheSameOctetsIsARetransmission() {
        assertThat(receive("030005aa", "031005aa", "030005bb", "030205bb")).containsExactly("aa", "bb", "bb");
        assertThat(skipped).containsExactly("LAPDm retransmissions");
    }

    @Test
    void aGapSpoilsOneMessage() {
        assertThat(receive("030007aa", "030407bb", "030605cc", "030805dd")).containsExactly("dd");
        assertThat(skipped).containsExactly(INCOMPLETE);
    }

    @Test
    void aSabmStartsTheLinkAfresh() {
        assertThat(receive("010007aa", "013f05bb", "010005cc")).containsExactly("bb", "cc");
        assertThat(skipped).containsExactly(INCOMPLETE);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            030301 2b, fill frames
            032101 2b, LAPDm frames without a message
            015301 2b, LAPDm frames without a message
            030009 aa, cut short or malformed
            """)
    void saysWhyAFrameGivesNothing(String frame, String reason) {
        assertThat(receive(frame)).isEmpty();
        assertThat(skipped).containsExactly(reason);
    }

    @Test
    void aMessageCannotGrowWithoutEnd() {
        for (int i = 0; i < 256; i++) {
            assertThat(receive("03" + HexFormat.of().toHexDigits((byte) (i % 8 * 2)) + "53" + "aa".repeat(20)))
                    .isEmpty();
        }

        assertThat(receive("030005bb")).isEmpty();
        assertThat(skipped).containsExactly(INCOMPLETE);
    }

    @Test
    void oldLinksAreForgottenAndEachIsCountedOnce() {
        for (int channel = 0; channel < 5000; channel++) {
            assertThat(lapdm.receive(channel, Octets.of("030007aa"))).isEmpty();
        }
        assertThat(skipped).isNotEmpty();

        lapdm.finish();
        assertThat(skipped).hasSize(5000).containsOnly(INCOMPLETE);
    }
}
