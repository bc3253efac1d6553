package dev.aircodec.cli.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GsmtapTest {
    private final Gsmtap gsmtap = new Gsmtap();

    /** Sends on ARFCN 20. A tilde stands for 20 octets of padding. */
    private Optional<String> take(String type, String subtype, boolean uplink, String payload) {
        return take("0204" + type + "00" + (uplink ? "4014" : "0014") + "0000 00000000" + subtype + "000000" + payload);
    }

    private Optional<String> take(String datagram) {
        return gsmtap.take(Octets.packet(217, datagram.replace("~", "2b".repeat(20))))
                .map(found -> String.join(
                        " ",
                        found.channel(),
                        found.type(),
                        Octets.hex(found.octets()).replace("2b".repeat(20), "~")));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            01, 01, false, 01061b~,          BCCH L3-Broadcast 01061b~
            01, 04, false, 2d063f~,          AGCH L3-Broadcast 2d063f~
            01, 05, false, 030621~,          PCH L3-Broadcast 030621~
            01, 03, true,  e5,               RACH CHANNEL REQUEST e5
            01, 07, false, 03000d 051801 2b, SDCCH/4 L3-Downlink 051801
            01, 09, true,  010009 832d 2b,   FACCH/F L3-Uplink 832d
            01, 06, false, 017309 0627 2b,   SDCCH L3-Uplink 0627
            01, 88, true,  0000 010309 0615, SACCH L3-Uplink 0615
            01, 88, false, 0000 0303 49061d, SACCH L3-Broadcast 49061d
            01, 88, false, 0000 030309 060d, SACCH L3-Downlink 060d
            01, 88, false, 0000 030309 0501, SACCH L3-Downlink 0501
            01, 88, false, 0000 0f0009 0904, SACCH L3-Downlink 0904
            01, 89, true,  0000 10ab,        SACCH RR short uplink 10ab
            01, 89, false, 0000 14ab,        SACCH RR short downlink 14ab
            01, 0b, true,  40 abcd~,         PACCH Uplink RLC/MAC control message abcd~
            01, 0d, false, 80 02 cd~,        PDCH Downlink RLC/MAC control message cd~
            01, 0b, false, 80 03 cd~,        PACCH Downlink RLC/MAC control message ~
            02, 00, true,  832d,             Abis L3-Uplink 832d
            0c, 01, true,  abcd,             UL-DCCH UL-DCCH-Message abcd
            0c, 13, false, abcd,             SysInfoType3 SysInfoType3 abcd
            0d, 01, false, abcd,             DL-DCCH DL-DCCH-Message abcd
            """)
    void findsTheMessageOfAChannel(String type, String subtype, boolean uplink, String payload, String found) {
        assertThat(take(type, subtype, uplink, payload)).contains(found);
        assertThat(gsmtap.finish()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            01, 02, false, 012b2b~,     fill frames
            01, 88, false, 0000 030301, fill frames
            01, 03, true,  e501,        of other channels
            01, 0c, false, 000000~,     of other channels
            01, 7f, false, 00,          of other channels
            04, 01, false, 00,          of other channels
            0d, ff, false, 00,          of other channels
            01, 0d, false, 000000~,     RLC data blocks
            01, 0d, false, c00000~,     RLC data blocks
            01, 0d, true,  800200~,     RLC data blocks
            01, 0d, false, 400000~~,    RLC data blocks
            01, 0b, false, 800000~,     segments of RLC/MAC control messages
            01, 0b, false, 808200~,     segments of RLC/MAC control messages
            01, 01, false, '',          cut short or malformed
            01, 88, false, 00,          cut short or malformed
            01, 08, false, 030053~,     messages that lack a segment
            """)
    void countsWhatItSkips(String type, String subtype, boolean uplink, String payload, String reason) {
        assertThat(take(type, subtype, uplink, payload)).isEmpty();
        assertThat(gsmtap.finish()).isEqualTo(Map.of(reason, 1L));
    }

    @Test
    void anotherVersionIsNotGsmtap() {
        assertThat(take("09040100 00140000 00000000 01000000 01061b~")).isEmpty();
        assertThat(gsmtap.finish()).isEqualTo(Map.of("not GSMTAP", 1L));
    }

    @Test
    void theHeaderSaysHowLongItIs() {
        assertThat(take("02050200 00140000 00000000 00000000 ffffffff 051801")).contains("Abis L3-Downlink 051801");
    }

    @Test
    void theFlagsAreNoPartOfTheArfcn() {
        Captured found = gsmtap.take(Octets.packet(217, "02040100 c2000000 00000000 03000000 e5"))
                .orElseThrow();

        assertThat(found.arfcn()).isEqualTo(512);
        assertThat(found.uplink()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "02040101 00140000 00000000 08000000",
                "02040100 00150000 00000000 08000000",
                "02040100 00140000 00000000 08000100"
            })
    void segmentsAreKeptApartByTimeslotArfcnAndSubslot(String other) {
        assertThat(take("01", "08", false, "030007aa")).isEmpty();
        assertThat(take(other + "030205cc")).contains("SDCCH/8 L3-Downlink cc");
        assertThat(take("01", "08", false, "030205bb")).contains("SDCCH/8 L3-Downlink aabb");
    }
}
