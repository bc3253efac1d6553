package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.bitString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BitStringTest {
    @Test
    void bitZeroIsTheTopBit() {
        BitString string = new BitString().set(0, true).set(9, true).set(11, false);
        assertThat(string).hasToString("'100000000100'B");
        assertThat(string.toHex()).isEqualTo("8040");
        assertThat(string.toByteArray()).containsExactly(0x80, 0x40);
        assertThat(string.significantLength()).isEqualTo(10);
        assertThat(string.get(500)).isFalse();
        assertThat(string.set(0, false).set(9, false).significantLength()).isZero();
        assertThatIndexOutOfBoundsException().isThrownBy(() -> string.get(-1));
    }

    @Test
    void whatWasCutComesBackAsZeros() {
        assertThat(bitString("xffffff").setLength(3).setLength(24).toHex()).isEqualTo("e00000");
    }

    @Property(tries = 100)
    void aNumberGivesItsLowBits(@ForAll long value, @ForAll @IntRange(max = 64) int width) {
        BitString string = new BitString().setLong(value, width);
        assertThat(string).isEqualTo(bitString(binary(value, width))).isEqualTo(new BitString().copyFrom(string));
        assertThat(string.toLong()).isEqualTo(Long.parseUnsignedLong("0" + binary(value, width), 2));
    }

    @Test
    void aLongHolds64Bits() {
        assertThatThrownBy(new BitString().setLength(65)::toLong).isInstanceOf(ArithmeticException.class);
    }
}
