package dev.aircodec.runtime.internal.per;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** X.691 32. */
class TimeRuleTest {
    private static final Form<String> DATE = Form.text(aligned -> TextRule.dateTime(true, false));
    private static final Form<String> TIME = Form.text(aligned -> TextRule.dateTime(false, true));
    private static final Form<String> DURATION = Form.text(aligned -> TextRule.duration());

    @ParameterizedTest
    @CsvSource({
        "2005, 00 0000",
        "2020, 00 1111",
        "2021, 01 | x00",
        "2276, 01 | xff",
        "1749, 10 | x00",
        "2004, 10 | xff",
        "1582, 11 | x02062e",
        "9999, 11 | x02270f"
    })
    void aYearHasFourForms(String year, String encoding) {
        DATE.codes(year + "-12-31", encoding + " 1011 11110");
    }

    @Test
    void timesOfDay() {
        TIME.codes("23:59:60", "10111 111011 111100");
        Form.text(aligned -> TextRule.dateTime(true, true))
                .codes("2006-01-02T03:04:05", "00 0001 0000 00001 00011 000100 000101");
    }

    @Test
    void badDatesAndTimes() {
        for (String text : List.of("2020-1-01", "2020/01/01", "2020-01-0x")) {
            assertThat(DATE.refusalOf(text)).endsWith("not of the form YYYY-MM-DD");
        }
        assertThat(DATE.refusalOf("1581-01-01")).endsWith("1581 is outside 1582..9999");
        assertThat(TIME.refusalOf("25:00:00")).endsWith("25 is outside 0..24");
        assertThat(DATE.unalignedFault("11 x022710")).isEqualTo("f@1: the value 10000 is outside 1582..9999");
    }

    @ParameterizedTest
    @CsvSource({
        "P1Y2M, 11000000 0 00001 0 0010",
        "P3W, 00100000 0 000011",
        "P0D, 00010000 0 00000",
        "PT2M, 00000100 0 000010",
        "P1DT2H3S, 00011010 0 00001 0 00010 0 000011",
        "P32Y, 10000000 1 | x0120",
        "P999999999999999999Y, 10000000 1 | x080de0b6b3a763ffff"
    })
    void aDurationSendsTheUnitsThatItHas(String text, String encoding) {
        DURATION.codes(text, encoding);
    }

    @Test
    void aFractionKeepsItsNumberOfDigits() {
        DURATION.codes("PT4.05S", "00000011 0 000100 0 01 0 0000000101", "00000011 0 000100 0 01 0 | x0005");
        DURATION.roundTrips("PT0.5S");
        DURATION.roundTrips("P1Y0.123456789012345678M");
    }

    @Test
    void onlyTheLastUnitMayBeZero() {
        assertThat(DURATION.unaligned("11000000 0 00000 0 0000")).isEqualTo("P0M");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P",
                "11Y",
                "P11",
                "PYY",
                "P1H",
                "PT1D",
                "P1D1Y",
                "P1D1D",
                "P1YT",
                "P1.5Y1D",
                "P1.Y",
                "P1234567890123456789Y"
            })
    void textThatIsNoDuration(String text) {
        assertThat(DURATION.refusalOf(text)).contains("is not a duration");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x00",
                "x01",
                "x80 1 x01ff",
                "x03 0 000001 0 00 0 0000001010",
                "x03 0 000001 1 x0100",
                "x03 0 000001 1 x0113",
                "x80 1 x080de0b6b3a7640000"
            })
    void fieldsThatAreNoDuration(String encoding) {
        assertThat(DURATION.unalignedFault(encoding)).isEqualTo("f@1: the fields do not make a duration");
    }
}
