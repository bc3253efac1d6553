package dev.aircodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimesTest {
    private static final Map<String, BigInteger> MOMENT = Map.of(
            "year",
            BigInteger.valueOf(424),
            "month",
            BigInteger.TEN,
            "day",
            BigInteger.TWO,
            "hour",
            BigInteger.valueOf(4),
            "minute",
            BigInteger.valueOf(5),
            "second",
            BigInteger.valueOf(6));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            DATE            | 2024-11-03
            TIME-OF-DAY     | 04:05:06
            DATE-TIME       | 2024-11-03T04:05:06
            GeneralizedTime | 20241103040506Z
            """)
    void writesAMomentAsItsTypeAsks(String type, String text) {
        assertThat(Times.of(type, Decisions.replaying(MOMENT), "")).contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTCTime      | `\\d\\d1103040506Z`
            DURATION     | `P\\d+Y\\d+M\\d+DT\\d+S`
            IPv4 address | `10(\\.\\d{1,2}){3}`
            IPv6 address | `2001:db8::\\p{XDigit}{1,4}:\\p{XDigit}{1,4}`
            """)
    void keepsToTheFormOfItsType(String type, String form) {
        assertThat(Times.of(type, Decisions.replaying(MOMENT), "").orElseThrow())
                .matches(form);
    }

    @Test
    void leavesOtherTextAlone() {
        assertThat(Times.of("IA5String", Decisions.replaying(MOMENT), "")).isEmpty();
    }

    @Property(tries = 200)
    void everyMomentIsInTheGregorianCalendar(@ForAll long seed) {
        String text =
                Times.of("DATE-TIME", Decisions.drawnFrom(new Random(seed)), "").orElseThrow();

        assertThat(LocalDateTime.parse(text).getYear()).isBetween(1583, 9999);
    }
}
