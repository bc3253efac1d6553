package dev.aircodec.cli.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacketTest {
    private static final String UDP = "9c40 1279 000a 0000 cafe";
    private static final String IPV4 = "4500001e 00004000 40110000 7f000001 7f000001";
    private static final String IPV6 = "60000000 000a1140" + ("00".repeat(15) + "01").repeat(2);

    private static Optional<String> carried(int linkType, String hex) {
        return Octets.packet(linkType, hex).gsmtap().map(Octets::hex);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            0,   02000000,                                          4
            108, 00000018,                                          6
            1,   020000000001 020000000002 0800,                    4
            1,   020000000001 020000000002 86dd,                    6
            1,   020000000001 020000000002 88a80001 81000002 0800,  4
            113, 0000 0304 0006 0000000000000000 0800,              4
            276, 0800 0000 00000001 0304 00 06 0000000000000000,    4
            101, '',                                                4
            228, '',                                                4
            229, '',                                                6
            """)
    void findsTheDatagramBehindALinkHeader(int linkType, String header, int version) {
        assertThat(carried(linkType, header + (version == 4 ? IPV4 : IPV6) + UDP))
                .contains("cafe");
    }

    @Test
    void theLinkTypeOfGsmtapHasNoHeader() {
        assertThat(carried(217, "cafe")).contains("cafe");
    }

    @Test
    void leavesOutIpOptionsAndWhatFollowsTheDatagram() {
        assertThat(carried(101, "46000022 00000000 40110000 7f000001 7f000001 01010100" + UDP + "0000"))
                .contains("cafe");
    }

    @Test
    void eitherPortMustBe4729() {
        assertThat(carried(101, IPV4 + "1279 9c40 000a 0000 cafe")).contains("cafe");
        assertThat(carried(101, IPV4 + "9c40 0035 000a 0000 cafe")).isEmpty();
    }

    @Test
    void passesOverTcpAndFragments() {
        assertThat(carried(101, IPV4.replace("4011", "4006") + UDP)).isEmpty();
        assertThat(carried(101, IPV6.replace("1140", "0640") + UDP)).isEmpty();
        assertThat(carried(101, IPV4.replace("00004000", "00002000") + UDP)).isEmpty();
        assertThat(carried(101, IPV4.replace("00004000", "000000b9") + UDP)).isEmpty();
    }
}
