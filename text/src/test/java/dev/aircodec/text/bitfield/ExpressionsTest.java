package dev.aircodec.text.bitfield;

import static dev.aircodec.text.Faults.assertFault;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    private static long valueOf(String text) {
        return new Expressions(text).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            10 - 3 - 2          ; 5
            -7 / 2              ; -3
            -7 % 2              ; -1
            -8 >> 1             ; -4
            1 << 2 + 1          ; 8
            6 & 3 == 3          ; 0
            1 || 0 && 0         ; 1
            !5 + !0 + +2        ; 3
            0 ? 1 : 0 ? 2 : 3   ; 3
            0b101 + 0XaUL + 017 ; 30
            0xffffffffffffffff  ; -1
            M8(1,0,0,0,0,0,0,1) ; 129
            """)
    void followsThePrecedenceAndLiteralsOfC(String text, long expected) {
        assertThat(valueOf(text)).isEqualTo(expected);
    }

    @Property
    void comparisonsGiveOneOrZero(
            @ForAll @IntRange(min = -2, max = 2) int a, @ForAll @IntRange(min = -2, max = 2) int b) {
        Map<String, Boolean> truths = Map.of(
                "<",
                a < b,
                "<=",
                a <= b,
                ">",
                a > b,
                ">=",
                a >= b,
                "==",
                a == b,
                "!=",
                a != b,
                "&&",
                a != 0 && b != 0,
                "||",
                a != 0 || b != 0);

        truths.forEach((operator, holds) ->
                assertThat(valueOf(a + operator + b)).as(operator).isEqualTo(holds ? 1 : 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 @% 0    ; this divides by zero
            1 @<< 64  ; this shifts by 64
            1 @>> -1  ; this shifts by -1
            (1@       ; expected ')', found the end of the text
            1 ? 2 @3  ; expected ':', found '3'
            M3(1, 0@) ; expected ',', found ')'
            @08       ; expected a number, or a name that #define gives one, found '08'
            """)
    void anErrorHasItsPlace(String marked, String error) {
        assertFault(marked, ExpressionsTest::valueOf, error);
    }

    @Test
    void limitsNesting() {
        assertThat(valueOf("~".repeat(100) + "1")).isEqualTo(1);
        assertFault("~".repeat(101) + "@1", ExpressionsTest::valueOf, "this is nested more than 100 deep");
    }
}
