package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import org.junit.jupiter.api.Test;

class OctetStringTest {
    @Test
    void ownsItsOctets() {
        byte[] source = {1, 2, 3};
        OctetString string =
                new OctetString().set(source, 1, 2).append((byte) 0xab).set(0, (byte) 9);
        assertThat(source).containsExactly(1, 2, 3);
        assertThat(string).hasToString("'0903AB'H").isEqualTo(octets("0903ab")).hasSameHashCodeAs(octets("0903ab"));
        assertThat(string).isNotEqualTo(octets("0903")).isNotEqualTo(bitString("x0903ab"));
        byte[] target = new byte[5];
        assertThat(string.copyTo(target, 1)).isEqualTo(3);
        assertThat(target).containsExactly(0, 9, 3, 0xab, 0);
    }

    @Test
    void oldOctetsAreOutOfReach() {
        OctetString string = octets("010203").setHex("04");
        assertThat(string.toHex()).isEqualTo("04");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> string.get(1));
    }
}
