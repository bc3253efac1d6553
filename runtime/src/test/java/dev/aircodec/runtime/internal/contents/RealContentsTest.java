package dev.aircodec.runtime.internal.contents;

import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.octets;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.ber.BerReader;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** X.690 8.5 and 11.3. */
class RealContentsTest {
    @ParameterizedTest
    @CsvSource({
        "0, ''",
        "-0.0, 43",
        "Infinity, 40",
        "-Infinity, 41",
        "NaN, 42",
        "1, 800001",
        "-10, c00105",
        "257, 80000101",
        "0x1p128, 81008001",
        "0x1p-1074, 81fbce01"
    })
    void theCanonicalFormHasAnOddMantissa(double value, String hex) {
        assertThat(encode(value)).isEqualTo(hex);
        assertThat(decode(hex)).isEqualTo(Double.valueOf(value));
    }

    @Property(tries = 200)
    void everyDoubleComesBack(@ForAll long raw) {
        Double value = Double.longBitsToDouble(raw);
        assertThat(decode(encode(value))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "900103, 24",
        "a00103, 48",
        "8c0003, 24",
        "83010203, 12",
        "82 7fffff 01, Infinity",
        "01 202d3132, -12",
        "02 312c35, 1.5",
        "03 31452d31, 0.1"
    })
    void otherFormsAreRead(String hex, Double value) {
        assertThat(decode(hex)).isEqualTo(value);
    }

    @Test
    void aLongMantissaIsRoundedToTheNearest() {
        assertThat(decode("8000 010000000000000800")).isEqualTo(0x1p64);
        assertThat(decode("8000 010000000000000801")).isEqualTo(Math.nextUp(0x1p64));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "44",
                "4000",
                "4200",
                "80",
                "8000",
                "83",
                "830001",
                "b00001",
                "0031",
                "0431",
                "01",
                "0178",
                "012d2d31"
            })
    void malformedContentsAreRefused(String hex) {
        assertThat(faultOf(() -> decode(hex))).isEqualTo("f@0: the contents are not those of a REAL");
    }

    private static String encode(double value) {
        OctetString contents = octets("ff");
        RealContents.encode(value, contents);
        return contents.toHex();
    }

    private static Double decode(String hex) {
        return RealContents.decode(octets(hex), new BerReader(), 0, "f");
    }
}
