package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static dev.aircodec.text.Samples.decode;
import static dev.aircodec.text.Samples.encode;
import static dev.aircodec.text.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.EmptyRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Report    | 8008080c00     | $additions {
            Target    | 800112         | index 2
            Colour    | 81             | $unknown
            Truncated | 10             | $length 8
            Spared    | 0413           | $tail '00010011'B
            READING   | 0e010721053001ff | $ies { { problem "unknown", after "Interval", octets '3001FF'H } }
            READING   | 0e010721052106 | problem "repeated", ie "Interval"
            """)
    void survivesValueNotation(String type, String hex, String part) {
        String text = ValueNotation.write(decode(type, hex));

        assertThat(text).contains(part);
        assertThat(encode(value(type, text))).isEqualTo(hex);
    }

    @Test
    void namesTheErrorBranch() {
        assertThat(ValueNotation.write(decode("Guarded", "7f"))).contains("$errorBranch \"Address error\"");
    }

    @Test
    void keepsTheTailOfAnEmptySequence() {
        EmptyRecord message = (EmptyRecord) value("Empty", "{ $tail '001'B }");

        assertThat(message.getTail()).hasToString("'001'B");
        assertThat(ValueNotation.write(message)).isEqualToNormalizingWhitespace("{ $tail '001'B }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Cell   | { id 1, $tail @'1'B }       | Cell has no member "$tail"; it has id, level, barred
            Spared | { Code 1, $length @1..2 }   | expected a plain value, found '1..2'
            """)
    void anErrorHasItsPlace(String type, String marked, String error) {
        assertFault(marked, text -> value(type, text), error);
    }
}
