package dev.aircodec.runtime.internal.per;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.LargeInteger;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X.691 13, where a {@code long} does not hold every value. */
class LargeIntegerRuleTest {
    private static final String UINT64 = "0..18446744073709551615";

    @ParameterizedTest
    @CsvSource({
        ".., 0, | x0100",
        ".., 128, | x020080",
        "..5, -129, | x02ff7f",
        ".., 18446744073709551616, | x09010000000000000000",
        "-1.., -1, | x0100",
        "-1.., 254, | x01ff",
        "-1.., 255, | x020100",
        "7..7, 7, ''",
        "1..65536, 259, | x0102",
        "18446744073709551616..18446744073709551619, 18446744073709551618, 10"
    })
    void aLowerBoundMakesItAnUnsignedOffset(String bounds, BigInteger value, String encoding) {
        rule(bounds, false, bounds).codes(value, encoding);
    }

    @Test
    void aWideRangeHasALengthOnlyIfAligned() {
        Form<BigInteger> form = rule(UINT64, false, UINT64);
        form.codes(BigInteger.ZERO, "x0000000000000000", "000 | x00");
        form.codes(BigInteger.valueOf(258), "x0000000000000102", "001 | x0102");
        form.codes(new BigInteger("18446744073709551615"), "xffffffffffffffff", "111 | xffffffffffffffff");
        rule("0..65536", false, "..").codes(BigInteger.valueOf(65536), "1 x0000", "10 | x010000");
    }

    @Test
    void anExtensionValueIsUnconstrained() {
        rule("1..4", true, "..").codes(BigInteger.TWO, "0 01");
        rule("1..4", true, "..").codes(BigInteger.valueOf(-2), "1 | x01fe");
    }

    @Property(tries = 50)
    void anyValueComesBack(
            @ForAll @BigRange(min = "-99999999999999999999999", max = "99999999999999999999999") BigInteger value) {
        String min = "-99999999999999999999999..";
        for (String bounds : List.of("..", min, min + "99999999999999999999999")) {
            rule(bounds, false, bounds).roundTrips(value);
        }
    }

    @Test
    void refusals() {
        assertThat(rule("0..", false, "0..").refusalOf(BigInteger.valueOf(-1)))
                .isEqualTo("f@1: the value -1 is outside 0..MAX");
        assertThat(rule("..5", false, "..5").unalignedFault("x0106")).isEqualTo("f@1: the value is outside MIN..5");
        assertThat(rule("..5", true, "..").unalignedFault("0 x0106")).endsWith("outside the extension root");
        assertThat(rule(UINT64, false, UINT64).unalignedFault("xffff")).endsWith("64 bits are needed and 16 are left");
    }

    private static Form<BigInteger> rule(String bounds, boolean extensible, String permitted) {
        LargeIntegerRule rule = new LargeIntegerRule(bounds, extensible, permitted);
        return new Form<>((out, value) -> rule.write(out, new LargeInteger().set(value), "f"), in -> {
            LargeInteger value = new LargeInteger().set(77);
            rule.read(in, value, "f");
            assertThat(value).isEqualTo(new LargeInteger().set(value.toBigInteger()));
            return value.toBigInteger();
        });
    }
}
