package dev.aircodec.runtime.coding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {
    private final Coded ipv4 = new Coded("IPv4");
    private final Coded ipv6 = new Coded("IPv6");

    @Test
    void ipv4IsDotted() {
        ipv4.codes("192.0.2.255", "c00002ff");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.2.3", "1.2.3.4.5", "1..3.4", "1.2.3.256", "1.2.3.0004", "1,2,3,4"})
    void textThatIsNoIpv4Address(String text) {
        assertThat(ipv4.refusalOf(text)).hasMessageContaining("not an IPv4 address");
    }

    @ParameterizedTest
    @CsvSource({
        "::, 0000 0000 0000 0000 0000 0000 0000 0000",
        "::1, 0000 0000 0000 0000 0000 0000 0000 0001",
        "2001:db8::, 2001 0db8 0000 0000 0000 0000 0000 0000",
        "1:0:2:3:4:5:6:7, 0001 0000 0002 0003 0004 0005 0006 0007",
        "1::2:0:0:3:4, 0001 0000 0000 0002 0000 0000 0003 0004",
        "1:0:0:2::3, 0001 0000 0000 0002 0000 0000 0000 0003"
    })
    void ipv6LeavesOutTheFirstLongestRunOfZeros(String text, String hex) {
        ipv6.codes(text, hex);
    }

    @Test
    void otherFormsOfIpv6CanBeSent() {
        ipv6.encodes("2001:0DB8:0::A", "2001 0db8 0000 0000 0000 0000 0000 000a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ":1",
                "1:",
                ":::",
                "1::2::3",
                "12345::",
                "::g",
                "1:2:3:4:5:6:7",
                "1:2:3:4:5:6:7:8:9",
                "1:2:3:4::5:6:7:8",
                "::1.2.3.4"
            })
    void textThatIsNoIpv6Address(String text) {
        assertThat(ipv6.refusalOf(text)).hasMessageContaining("not an IPv6 address");
    }
}
