package dev.aircodec.cli.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureReaderTest {
    private static final String SECTION = block(0x0a0d0d0a, "1a2b3c4d 00010000 ffffffffffffffff");
    private static final String ETHERNET = block(1, "0001 0000 00000000");
    private static final String PACKET = block(6, "00000000 00000000 00000600 00000003 00000003 abcdef00");

    private static String block(int type, String body) {
        HexFormat hex = HexFormat.of();
        String length = hex.toHexDigits(12 + Octets.of(body).length);
        return hex.toHexDigits(type) + length + body + length;
    }

    private static List<String> read(String hex) throws IOException {
        return Octets.packets(Octets.of(hex)).stream()
                .map(packet -> packet.number() + " " + packet.time() + " " + packet.linkType() + " "
                        + Octets.hex(packet.octets()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            a1b2c3d4 00020004, 0000ffff 00000065, 0000003c 00000005 00000002 00000009, 000005
            a1b23c4d 00020004, 0000ffff 00000065, 0000003c 00000005 00000002 00000009, 000000005
            d4c3b2a1 02000400, ffff0000 65000000, 3c000000 05000000 02000000 09000000, 000005
            4d3cb2a1 02000400, ffff0000 65000000, 3c000000 05000000 02000000 09000000, 000000005
            """)
    void theMagicOfPcapGivesByteOrderAndResolution(String magic, String link, String header, String fraction)
            throws IOException {
        assertThat(read(magic + "00000000 00000000" + link + header + "cafe"))
                .containsExactly("1 1970-01-01T00:01:00." + fraction + "Z 101 cafe");
    }

    /** The packet's time is 1536 ticks. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            '',                                            00.001536
            0009 0001 03000000 00000000,                   01.536
            0009 0001 8a000000 00000000,                   01.500
            0002 0002 6c6f0000 0009 0001 09000000 00000000, 00.000001536
            """)
    void anInterfaceSaysHowLongATickIs(String options, String seconds) throws IOException {
        assertThat(read(SECTION + block(1, "0001 0000 00000000" + options) + PACKET))
                .containsExactly("1 1970-01-01T00:00:" + seconds + "Z 1 abcdef");
    }

    @Test
    void readsSimpleAndObsoletePacketsAndPassesOverOtherBlocks() throws IOException {
        assertThat(read(SECTION
                        + ETHERNET
                        + block(1, "0065 0000 00000000")
                        + block(4, "00000000")
                        + block(3, "00000002 cafe0000")
                        + block(2, "0001 0007 00000000 000f4240 00000001 00000001 ab000000")))
                .containsExactly("1 1970-01-01T00:00:00Z 1 cafe", "2 1970-01-01T00:00:01Z 101 ab");
    }

    @Test
    void eachSectionHasItsOwnByteOrderAndInterfaces() throws IOException {
        String little = "0a0d0d0a 1c000000 4d3c2b1a 01000000 ffffffffffffffff 1c000000"
                + "01000000 14000000 6500 0000 00000000 14000000"
                + "03000000 14000000 02000000 cafe0000 14000000";

        assertThat(read(little + SECTION + ETHERNET + PACKET))
                .containsExactly("1 1970-01-01T00:00:00Z 101 cafe", "2 1970-01-01T00:00:00.001536Z 1 abcdef");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0000,                                                                    cut short
            00000006 00000020 00000000,                                              cut short
            00000004 00000010 00000000 00000014,                                     damaged
            00000006 00000004,                                                       damaged
            00000006 7ffffff0,                                                       damaged
            00000006 00000020 00000001 00000000 00000000 00000000 00000000 00000020, damaged
            00000006 00000020 00000000 00000000 00000000 00000040 00000040 00000020, damaged
            """)
    void saysAfterWhichFrameAFaultIs(String rest, String fault) {
        assertThatThrownBy(() -> read(SECTION + ETHERNET + PACKET + rest))
                .isInstanceOf(EOFException.class)
                .hasMessage("the capture is " + fault + " after frame 1");
    }
}
