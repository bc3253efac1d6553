package dev.aircodec.runtime.internal.per;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.load;
import static dev.aircodec.runtime.Bits.noise;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X.691 11.9, and the strings of 16 and 17 that follow a length. */
class LengthTest {
    private static final Form<BitString> OCTETS = octetsOf(0, Form.ANY, false);
    private static final Form<BitString> BITS = bitsOf(0, Form.ANY, false);

    @ParameterizedTest
    @CsvSource({
        "3, 3, 3, '', ''",
        "3, 1, 4, 10, 10",
        "255, 1, 255, xfe, xfe",
        "1, 1, 256, x00, | x00",
        "256, 1, 256, xff, | xff",
        "257, 1, 257, 1 x00, | x0100"
    })
    void aBoundedSizeIsAnOffset(int value, int min, int max, String unaligned, String aligned) {
        size(min, max).codes(value, unaligned, aligned);
    }

    @ParameterizedTest
    @CsvSource({"0, x00", "127, x7f", "128, x8080", "16383, xbfff"})
    void anUnboundedLengthTakesOneOctetOrTwo(int size, String length) {
        BITS.codes(bitString(noise(size)), "| " + length + " " + noise(size));
    }

    @Test
    void fragmentsAreAtMost64KAndAShortLengthEndsThem() {
        String data = noise(5 * 16384 + 3);
        BITS.codes(
                bitString(data),
                "| xc4 " + data.substring(0, 65536) + " xc1 " + data.substring(65536, 81920) + " x03 "
                        + data.substring(81920));
        String block = noise(8 * 16384);
        OCTETS.codes(bitString(block), "| xc1 " + block + " x00");
        OCTETS.codes(bitString(block + " xab"), "| xc1 " + block + " x01ab");
    }

    @Test
    void fragmentsStartWithAnUpperBoundOf64K() {
        String data = noise(16384);
        bitsOf(0, 65535, false).codes(bitString(data), "| x4000 " + data);
        bitsOf(16384, 65536, false).codes(bitString(data), "| xc1 " + data + " x00");
        bitsOf(0, 65536, false).codes(bitString("1"), "| x01 1");
        bitsOf(65536, 65536, false).codes(bitString(noise(65536)), "| xc4 " + noise(65536) + " x00");
    }

    @Test
    void onlyShortFixedStringsAreNotAligned() {
        bitsOf(16, 16, false).codes(bitString("xabcd"), "xabcd");
        bitsOf(17, 17, false).codes(bitString("xabcd 1"), "| xabcd 1");
        octetsOf(2, 2, false).codes(bitString("xabcd"), "xabcd");
        octetsOf(3, 3, false).codes(bitString("xabcdef"), "| xabcdef");
        octetsOf(0, 1, false).codes(bitString("xab"), "1 | xab");
        octetsOf(0, 1, false).codes(bitString(""), "0");
    }

    @Test
    void aSizeOutsideTheRootIsUnbounded() {
        octetsOf(1, 2, true).codes(bitString("xabcd"), "0 1 | xabcd");
        octetsOf(1, 2, true).codes(bitString("xabcdef"), "1 | x03abcdef");
        bitsOf(1, 2, true).codes(bitString(""), "1 | x00");
        bitsOf(1, Form.ANY, true).codes(bitString("1"), "0 | x01 1");
    }

    @Test
    void refusals() {
        assertThat(size(1, 3).refusalOf(0)).isEqualTo("f@1: the size 0 is outside 1..3");
        assertThat(size(1, 300).refusalOf(0)).isEqualTo("f@1: the size 0 is outside 1..300");
        assertThat(size(1, 300).refusalOf(301)).isEqualTo("f@1: the size 301 is outside 1..300");
        assertThat(size(1, 3).unalignedFault("11")).isEqualTo("f@1: the size 4 is outside 1..3");
        assertThat(bitsOf(2, Form.ANY, false).refusalOf(bitString("1"))).isEqualTo("f@1: the size 1 is below 2");
        assertThat(bitsOf(0, 65536, false).unalignedFault("xc4 " + noise(65536) + " x01 1"))
                .isEqualTo("f@1: the size 65537 is outside 0..65536");
        assertThat(OCTETS.unalignedFault("xc0")).isEqualTo("f@1: 0xc0 is not a length determinant");
        assertThat(OCTETS.alignedFault("| xc5")).isEqualTo("f@8: 0xc5 is not a length determinant");
    }

    @Test
    void aLengthAloneClaimsNoStorage() {
        OctetString target = new OctetString();
        assertThat(faultOf(() -> load(new UperReader(), "xc4ff").readOpenType(target)))
                .contains("ends too soon");
        assertThat(Storage.array(target).length).isLessThan(64);
    }

    private static Form<Integer> size(int min, int max) {
        return new Form<>((out, value) -> out.writeSize(value, min, max, "f"), in -> in.readSize(min, max, "f"));
    }

    private static Form<BitString> bitsOf(int min, int max, boolean extensible) {
        return new Form<>((out, value) -> out.writeBits(value, value.length(), min, max, extensible, "f"), in -> {
            BitString value = bitString("111");
            in.readBits(value, min, max, extensible, "f");
            return value;
        });
    }

    private static Form<BitString> octetsOf(int min, int max, boolean extensible) {
        return new Form<>((out, value) -> out.writeOctets(value, min, max, extensible, "f"), in -> {
            BitString value = bitString("111");
            in.readOctets(value, min, max, extensible, "f");
            return value;
        });
    }
}
