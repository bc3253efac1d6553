package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.text.TextException;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillerTest {
    /** Takes the least or the greatest of each number, and 9 for whatever is left wholly open. */
    private record Extreme(boolean greatest) implements Wildcards {
        @Override
        public BigInteger upTo(BigInteger max, String key) {
            return greatest ? max : BigInteger.ZERO;
        }

        @Override
        public void fill(Message message, String key) {
            fill(message, 0, key);
        }

        @Override
        public void fill(Message owner, int slot, String key) {
            Reflection.setScalar(owner, slot, 9);
        }
    }

    private static Template template(String type, String text) {
        return Template.parse(text, empty(type).descriptor());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Level  | (3..5)                              | 3                     | 5
            Level  | (MIN..MAX)                          | 0                     | 15
            Huge   | (-1..18446744073709551616)          | -1                    | 18446744073709551616
            Level  | '1??0'B                             | 8                     | 14
            Level  | '*1?'B                              | 2                     | 3
            Mask   | '1*0'B                              | '1000000000'B         | '1111111110'B
            Octets | 'A?*'H                              | 'A0'H                 | 'AFFFFFFF'H
            Colour | (red, blue)                         | red                   | blue
            Cell   | ?                                   | { id 9 }              | { id 9 }
            Cell   | ({ id 1 }, { id 2 })                | { id 1 }              | { id 2 }
            Cell   | { id ?, level * }                   | { id 9 }              | { id 9, level 9 }
            Levels | { 1, * }                            | { 1 }                 | { 1, 9, 9, 9 }
            Report | { serving ? }                       | { serving { id 9 } }  | { serving { id 9 } }
            Ie     | { id 1, value ? }                   | { id 1, value 9 }     | { id 1, value 9 }
            Ie     | { id 7, value ? }                   | { id 7, value '00'H } | { id 7, value 'FF'H }
            Box    | { octets CONTAINING { id (7, 8) } } | { octets '01C0'H }    | { octets '0200'H }
            """)
    void reachesBothEndsOfAWildcard(String type, String text, String least, String greatest) {
        Template template = template(type, text);

        assertThat(template.fill(empty(type), new Extreme(false))).isEqualTo(value(type, least));
        assertThat(template.fill(empty(type), new Extreme(true))).isEqualTo(value(type, greatest));
    }

    @ParameterizedTest
    @ValueSource(strings = {"@?", "(@1..2)", "@'1?'B"})
    void aWildcardCannotBeSentAndLeavesTheTargetEmpty(String wildcard) {
        Message cell = value("Cell", "{ id 5 }");

        assertFault(
                "{ id 1, level " + wildcard + " }",
                text -> template("Cell", text).fill(cell),
                "level: a message to send needs one value here, and not a wildcard");
        assertThat(cell).isEqualTo(empty("Cell"));
    }

    @Test
    void refusesARangeThatTheTypeExcludes() {
        assertFault(
                "(@16..20)",
                text -> template("Level", text).fill(empty("Level"), new Extreme(true)),
                "the range is outside 0..15");
    }

    @Test
    void refusesContentsThatCannotBeEncoded() {
        assertThatThrownBy(() -> value("Box", "{ list CONTAINING { 1, 2, 3, 4, 5, 6, 7, 8 } }"))
                .isInstanceOf(TextException.class)
                .hasMessageStartingWith("line 1, column 8: list: ")
                .hasMessageContaining("0..7");
    }

    @Test
    void refusesATargetOfAnotherType() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> template("Level", "1").fill(empty("Cell")))
                .withMessage("this is a template of Level, not of Cell");
    }
}
