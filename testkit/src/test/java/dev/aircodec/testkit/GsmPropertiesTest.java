package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GsmPropertiesTest {
    static final class Uplink extends GsmProperties<GsmMessage> {
        Uplink() {
            super(() -> (GsmMessage) empty("Meter-Uplink"));
        }
    }

    private static void assertReceivedAs(String type, Message sent) {
        new GsmProperties<GsmMessage>(() -> (GsmMessage) empty(type)) {}.whatWasSetIsWhatIsReceived((GsmMessage) sent);
    }

    @Test
    void holdForASoundCodec() {
        assertThatCode(new Uplink()::testProperties).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Truncated | { First 1 }
            Rest      | { Head { Flag 1 }, Tail '1'B }
            """)
    void paddingMayAddToWhatWasSet(String type, String sent) {
        assertThatCode(() -> assertReceivedAs(type, value(type, sent))).doesNotThrowAnyException();
    }

    @Test
    void aMemberThatWasNotSetIsNamed() {
        // The sender gives octets as an unknown IE, and the receiver knows their IEI.
        Message sent = value(
                "READING",
                "{ Kind 1, Unit 2, Serial 'AA'H, $ies { { problem \"unknown\", after \"Serial\", octets '2105'H } } }");

        assertThatThrownBy(() -> assertReceivedAs("READING", sent))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("'Interval' of ");
    }
}
