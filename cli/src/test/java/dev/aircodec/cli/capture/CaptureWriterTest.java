package dev.aircodec.cli.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureWriterTest {
    private static byte[] capture(String module, String type, String message) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CaptureWriter(out).write(module, type, Octets.of(message));
        return out.toByteArray();
    }

    private static List<Packet> written(String module, String type, String message) throws IOException {
        return Octets.packets(capture(module, type, message));
    }

    private static String datagram(Packet packet) {
        return Octets.hex(packet.gsmtap().orElseThrow());
    }

    @Test
    void writesPcapngWithAValidIpHeader() throws IOException {
        assertThat(capture("", "CHANNEL REQUEST", "e5"))
                .isEqualTo(Octets.of("0a0d0d0a 0000001c 1a2b3c4d 00010000 ffffffffffffffff 0000001c"
                        + "00000001 00000014 0065 0000 00000000 00000014"
                        + "00000001 00000014 00fc 0000 00000000 00000014"
                        + "00000006 00000050 00000000 00000000 00000000 0000002d 0000002d"
                        + "4500002d 00000000 40117cbe 7f000001 7f000001"
                        + "1279 1279 0019 0000"
                        + "02040100 40000000 00000000 03000000 e5 000000 00000050"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            EUTRA-RRC-Definitions, DL-DCCH-Message,                  abcd,   0d, 0000, 01, abcd,     0
            NBIOT-RRC-Definitions, UL-CCCH-Message-NB,               abcd,   0d, 4000, 10, abcd,     0
            PC5-RRC-Definitions,   SBCCH-SL-BCH-Message,             abcd,   0d, 0000, 0c, abcd,     0
            Class-definitions,     UL-DCCH-Message,                  abcd,   0c, 4000, 01, abcd,     0
            M,                     Uplink RLC/MAC control message,   abcd,   01, 4000, 0b, 40abcd,   20
            M,                     Downlink RLC/MAC control message, abcd,   01, 0000, 0b, 40abcd,   20
            M,                     L3-Broadcast,                     01061b, 01, 0000, 01, 01061b,   20
            M,                     L3-Broadcast,                     010621, 01, 0000, 02, 010621,   20
            """)
    void aTypeGoesOnItsChannel(
            String module,
            String type,
            String message,
            String gsmtapType,
            String arfcn,
            String subtype,
            String payload,
            int padding)
            throws IOException {
        assertThat(written(module, type, message))
                .map(CaptureWriterTest::datagram)
                .containsExactly("0204" + gsmtapType + "00" + arfcn + "000000000000" + subtype + "000000" + payload
                        + "2b".repeat(padding));
    }

    @Test
    void systemInformation5GoesOnTheSacch() throws IOException {
        String message = "49061d" + "00".repeat(16);

        assertThat(written("M", "L3-Broadcast", message))
                .map(packet -> datagram(packet).substring(24))
                .containsExactly("88000000" + "0000" + "0303" + message);
    }

    @Test
    void aLongMessageIsCutIntoSegmentsOf20Octets() throws IOException {
        assertThat(written("M", "L3-Uplink", "aa".repeat(20) + "bb"))
                .map(packet -> datagram(packet).substring(32))
                .containsExactly("010053" + "aa".repeat(20), "010205bb" + "2b".repeat(19));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            S1AP-PDU-Descriptions, S1AP-PDU,        s1ap,           8
            LPP-PDU-Definitions,   LPP-Message,     lpp,            4
            NR-RRC-Definitions,    DL-DCCH-Message, nr-rrc.dl.dcch, 16
            M,                     Pair,            data,           8
            """)
    void anyOtherTypeIsAnExportedPdu(String module, String type, String dissector, short length) throws IOException {
        ByteBuffer expected = ByteBuffer.allocate(10 + length)
                .putShort((short) 12)
                .putShort(length)
                .put(dissector.getBytes(StandardCharsets.US_ASCII))
                .position(8 + length)
                .put(Octets.of("abcd"));

        assertThat(written(module, type, "abcd"))
                .map(packet -> packet.linkType() + " " + Octets.hex(packet.octets()))
                .containsExactly("252 " + Octets.hex(expected));
    }

    @Test
    void soIsAMessageTooLongForItsChannel() throws IOException {
        assertThat(written("EUTRA-RRC-Definitions", "DL-DCCH-Message", "00".repeat(65_536)))
                .map(Packet::linkType)
                .containsExactly(252);
        assertThat(written("M", "Uplink RLC/MAC control message", "00".repeat(23)))
                .map(Packet::linkType)
                .containsExactly(252);
    }
}
