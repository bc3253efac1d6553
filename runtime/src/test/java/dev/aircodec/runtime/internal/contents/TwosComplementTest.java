package dev.aircodec.runtime.internal.contents;

import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.OctetString;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwosComplementTest {
    @Property(tries = 200)
    void agreesWithBigInteger(
            @ForAll long a, @ForAll @IntRange(max = 40) int shift, @ForAll @Size(min = 1, max = 12) byte[] b) {
        BigInteger model = BigInteger.valueOf(a).shiftLeft(shift);
        LargeInteger base = new LargeInteger().set(model);
        LargeInteger result = new LargeInteger();
        TwosComplement.add(base, new OctetString().set(b), result);
        assertThat(result).isEqualTo(new LargeInteger().set(model.add(new BigInteger(1, b))));
        TwosComplement.subtract(base, new OctetString().set(b), result);
        assertThat(result.toBigInteger()).isEqualTo(model.subtract(new BigInteger(b)));
    }

    @ParameterizedTest
    @CsvSource({"0000, ''", "00007f, 7f", "000080, 0080", "ffff80, 80", "ff7f, ff7f", "ffff, ff"})
    void dropsOctetsThatRepeatTheSign(String before, String after) {
        OctetString value = octets(before);
        TwosComplement.normalize(value);
        assertThat(value.toHex()).isEqualTo(after);
    }
}
