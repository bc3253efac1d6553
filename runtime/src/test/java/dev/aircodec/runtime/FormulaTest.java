package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.testsupport.Generated;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Catalog TYPES = Generated.catalog(Catalog.class, Map.of("m.ie", """
    ie Reading
    Clock | Pair
    Gain  | 8
    Words | octets

    ie Pair
    Units | 4
    Tens  | 4

    coding ussd
    class | dev.aircodec.runtime.coding.UssdText
    text  | UTF8String

    meaning Hour
    for Clock
    else | | {10 * val(Clock.Tens) + val(Clock.Units):02d}:00

    meaning Gain
    for Gain
    unit dB
    decimals 1
    0-9 | 5 * x - 20

    meaning Words
    for Words
    else | | {x:ussd}
    """));

    @ParameterizedTest
    @CsvSource({
        "MINUS 1 TIMES 2 3, -5",
        "DIVIDED -7 2, -4",
        "MODULO -7 26, 19",
        "MAX 1 PLUS 1 1, 2",
        "ONES 11, 3",
        "[5/6/7 2, 7",
        "AND EQUAL 1 1 LESS 2 2, 0",
        "OR UNEQUAL 1 1 AT_MOST 2 2, 1"
    })
    void computes(String formula, long value) {
        assertThat(Formula.parse(formula).of((AbstractMessage) TYPES.newMessage("Pair"), 0))
                .isEqualTo(value);
    }

    @Test
    void anAbsentMemberLeavesNoValue() {
        assertThat(Formula.parse("PLUS 1 @0.1").of((AbstractMessage) TYPES.newMessage("Reading"), 1))
                .isEqualTo(Formula.NONE);
    }

    @Test
    void meaningsAreWrittenForPeople() {
        GsmMessage reading = (GsmMessage) TYPES.newMessage("Reading");
        new GsmCodec().decode(HexFormat.of().parseHex("7001aa180c3602"), reading);

        assertThat(IntStream.range(0, 3)
                        .mapToObj(slot -> Reflection.getMeaning(reading, slot).orElseThrow()))
                .containsExactly("07:00", "-1.5 dB", "*100#");
    }
}
