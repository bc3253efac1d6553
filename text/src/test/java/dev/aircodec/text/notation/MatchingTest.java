package dev.aircodec.text.notation;

import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Message;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
    private static List<Mismatch> mismatches(String template, Message received) {
        return Template.parse(template, received.descriptor()).mismatches(received);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Level     | (3..5)                              | 3                                | 2
            Level     | (3..5)                              | 5                                | 6
            Level     | (MIN..0, 14..MAX)                   | 15                               | 1
            Huge      | (one..MAX)                          | 18446744073709551616             | 0
            Level     | '0?1'B                              | 3                                | 9
            Level     | '*1'B                               | 9                                | 8
            Mask      | '0*1'B                              | '0000000001'B                    | '1000000001'B
            Bits      | '1??0*'B                            | '1010'B                          | '101'B
            Bits      | '*01*01'B                           | '001101'B                        | '0011'B
            Octets    | 'A?*'H                              | 'A512'H                          | 'B5'H
            Colour    | (red, blue)                         | blue                             | green
            Cell      | { id ?, level ? }                   | { id 1, level 0 }                | { id 1 }
            Cell      | { id 1, level * }                   | { id 1 }                         | { id 2 }
            Cell      | { id 1 }                            | { id 1, barred FALSE }           | { id 1, barred TRUE }
            Cell      | { id 1, barred FALSE }              | { id 1 }                         | { id 1, barred TRUE }
            Cell      | { id 1, level (2, OMIT) }           | { id 1 }                         | { id 1, level 3 }
            Cell      | { level 2, ... }                    | { id 9, level 2, barred TRUE }   | { id 9 }
            Cell      | ({ id 1 }, { id 2 })                | { id 2 }                         | { id 3 }
            Levels    | { *, 2, * }                         | { 1, 2 }                         | { 1, 3 }
            Levels    | { ?, * }                            | { 1 }                            | {}
            Levels    | { *, 1, 2 }                         | { 1, 1, 2 }                      | { 1, 2, 2 }
            Target    | level : ?                           | level : 1                        | cell : { id 1 }
            Ie        | { id ?, value 5 }                   | { id 1, value 5 }                | { id 2, value level : 5 }
            Ie        | { id ?, value '12'H }               | { id 9, value '12'H }            | { id 9, value '13'H }
            Box       | { octets CONTAINING { id (1..7) } } | { octets '01C0'H }               | { octets '0200'H }
            Box       | { octets CONTAINING ? }             | { octets '01C0'H }               | { octets '01'H }
            Spared    | { Code 1 }                          | { Code 1, $spare 3, $tail '1'B } | { Code 2 }
            Spared    | { Code 1, $tail '1'B }              | { Code 1, $tail '1'B }           | { Code 1, $tail '0'B }
            Truncated | { First 1 }                         | { First 1, Second 0 }            | { First 1, Second 1 }
            """)
    void tellsAMatchFromANearMiss(String type, String template, String match, String miss) {
        assertThat(mismatches(template, value(type, match))).isEmpty();
        assertThat(mismatches(template, value(type, miss))).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cells  | { { id 1 }, { id (2..3) } }    | { { id 1 }, { id 4 } } | [1].id: expected 2..3, received 4
            Levels | { 1 }                          | { 1, 2 }               | [1]: expected OMIT, received 2
            Levels | { 1, 2 }                       | { 1 }                  | [1]: expected 2, received OMIT
            Levels | { *, 3 }                       | { 1 }                  | expected { *, 3 }, received { 1 }
            Cell   | { id 1 }                       | { id 1, level 2 }      | level: expected OMIT, received 2
            Cell   | { id 1, barred TRUE }          | { id 1 }               | barred: expected TRUE, received FALSE
            Target | level : 1                      | cell : { id 2 }        | expected level : 1, received cell : { id 2 }
            Box    | { octets CONTAINING { id 1 } } | { octets '01C0'H }     | octets.id: expected 1, received 7
            """)
    void namesTheFieldAndBothValues(String type, String template, String received, String mismatch) {
        assertThat(mismatches(template, value(type, received)))
                .map(Mismatch::toString)
                .containsExactly(mismatch);
    }

    @Test
    void aMessageOfAnotherTypeDoesNotMatch() {
        Template any = Template.parse("?", empty("Cell").descriptor());

        assertThat(any.matches(value("Cell", "{ id 1 }"))).isTrue();
        assertThat(any.matches(value("Level", "1"))).isFalse();
        assertThat(any.mismatches(value("Level", "1"))).containsExactly(new Mismatch("", "Cell", "Level"));
    }

    @Property(tries = 500)
    void aBitPatternMatchesAsARegularExpressionDoes(
            @ForAll @Chars({'0', '1', '?', '*'}) @StringLength(max = 6) String pattern,
            @ForAll @Chars({'0', '1'}) @StringLength(max = 8) String bits) {
        assertThat(mismatches("'" + pattern + "'B", value("Bits", "'" + bits + "'B"))
                        .isEmpty())
                .isEqualTo(bits.matches(pattern.replace("?", ".").replace("*", ".*")));
    }
}
