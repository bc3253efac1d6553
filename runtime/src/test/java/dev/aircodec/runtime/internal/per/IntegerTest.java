package dev.aircodec.runtime.internal.per;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X.691 11.5, 11.8 and 13. */
class IntegerTest {
    private static final Form<Long> EXTENSIBLE = new Form<>(
            (out, value) -> out.writeExtensibleInteger(value, 1, 4, "f"), in -> in.readExtensibleInteger(1, 4, "f"));

    @ParameterizedTest
    @CsvSource({
        "7, 7, 7, '', ''",
        "-1, -2, 3, 001, 001",
        "255, 1, 255, xfe, xfe",
        "256, 1, 256, xff, | xff",
        "257, 1, 257, 1 x00, | x0100",
        "65536, 1, 65536, xffff, | xffff",
        "1, 1, 65537, 0 x0000, 00 | x00",
        "65537, 1, 65537, 1 x0000, 10 | x010000",
        "256, 0, 4294967295, x00000100, 01 | x0100",
        "255, 0, 4294967296, 0 x000000ff, 000 | xff"
    })
    void aConstrainedNumberIsAnOffset(long value, long min, long max, String unaligned, String aligned) {
        range(min, max).codes(value, unaligned, aligned);
    }

    @Property(tries = 100)
    void anyNumberComesBack(@ForAll long a, @ForAll long b, @ForAll long c) {
        long[] sorted = LongStream.of(a, b, c).sorted().toArray();
        range(sorted[0], sorted[2]).roundTrips(sorted[1]);
        EXTENSIBLE.roundTrips(a);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0 00",
        "4, 0 11",
        "0, 1 | x0100",
        "127, 1 | x017f",
        "128, 1 | x020080",
        "-128, 1 | x0180",
        "-129, 1 | x02ff7f",
        "-9223372036854775808, 1 | x088000000000000000"
    })
    void anExtensionValueIsTwosComplement(long value, String encoding) {
        EXTENSIBLE.codes(value, encoding);
    }

    @Test
    void needlessLeadingOctetsAreRead() {
        assertThat(EXTENSIBLE.unaligned("1 x09 x000000000000000005")).isEqualTo(5);
    }

    @Test
    void refusals() {
        assertThat(range(1, 300).refusalOf(301L)).isEqualTo("f@1: the value 301 is outside 1..300");
        assertThat(range(1, 300).alignedFault("| x012c")).isEqualTo("f@8: the value 301 is outside 1..300");
        assertThat(range(0, 65536).alignedFault("11 | x00000000")).isEqualTo("f@1: the index 3 is outside 0..2");
        assertThat(EXTENSIBLE.unalignedFault("1 x09 x010000000000000000")).contains("more than 64 bits");
        assertThat(EXTENSIBLE.unalignedFault("1 x00")).isEqualTo("f@2: the size 0 is below 1");
    }

    private static Form<Long> range(long min, long max) {
        return new Form<>((out, value) -> out.writeInteger(value, min, max, "f"), in -> in.readInteger(min, max, "f"));
    }
}
