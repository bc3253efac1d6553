package dev.aircodec.runtime.internal.gsm;

import static dev.aircodec.runtime.Slots.put;
import static dev.aircodec.runtime.Slots.slot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.Wire;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of CSN.1. L is the bit of 00101011 that lies at its position. */
class GrammarTest {
    private final Wire<GsmMessage> gsm = Wire.gsm();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Padded      | 2b      | { Barred FALSE }
        Padded      | d7      | { Alpha 10, Barred TRUE }
        Releases    | 07      | { Base 1 }
        Releases    | 05 ab   | { Base 1, Later 6 }
        Extended    | 02      | { Base 1 }
        Extended    | 03 b9   | { Base 1, Later 5, Last 9 }
        Channel     | 85      | MAIO : 5
        Relative    | 45      | First : 5
        Relative    | 85      | Second : 5
        Counted     | 4a      | { Level { 1, 2 } }
        Windowed    | 3b 80   | { Contents { Inner 5 }, After 3 }
        Windowed    | 6a 30   | { Contents { Inner 5 }, After 3 }
        Windowed    | 4b c0   | { Contents { Inner 5, unknown-tail '1'B }, After 3 }
        Truncated   | 04 20 30 | { First 1, Second 2, Third 3 }
        Truncated   | 07      | { First 1, Second 48 }
        Truncated   | ''      | {}
        Cut choice  | 02      | { First 1 }
        Closed list | 9a 00   | { Cells { 1, 2 } }
        Closed list | 9a      | { Cells { 1, 2 } }
        Closing bit | 03      | { Base 1 }
        Constrained | a1      | { Code 1 }
        Tabled      | 68      | { Cells 1, Information 10 }
        Tabled      | ff      | { Cells 3, Information 63 }
        Mapped      | 56      | { Map 5, Level { 1, 2 } }
        Dependent   | d8      | { Width 2, Value 3 }
        Rest        | 01 abcd | { Kind 1, Data 'ABCD'H }
        """)
    void whatDecodesIsEncodedToTheSameBits(String type, String hex, String value) {
        assertThat(gsm.relay(type, hex)).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Channel     | c0 | the bits must be 10
        Channel     | '' | the input ends too soon
        Counted     | ff | the input ends too soon
        Windowed    | f0 | 15 bits are needed and 4 are left
        Windowed    | 2f | 3 bits are needed and 2 are left
        Closing bit | 03 80 | the bits must be 0
        Constrained | 81 | the bits must be 101
        Constrained | bf | the value 31 is outside
        Dependent   | 00 | this depends on 'Width'
        Broken      | 80 | Not defined
        """)
    void badInputIsRefused(String type, String hex, String reason) {
        assertThat(gsm.decodeError(type, hex)).hasMessageContaining(reason);
    }

    @Test
    void aZeroThatMayBeMissingIsSentUnlessItWas() {
        GsmMessage message = gsm.relay("Closed list", "9a");
        message.getFrame().setBitLength(-1);

        assertThat(new GsmCodec().encode(message)).containsExactly(0x9a, 0);
    }

    @Test
    void anErrorBranchKeepsWhatCameBefore() {
        GsmMessage message = gsm.relay("Guarded", "7f");
        assertThat(message.getFrame().getErrorBranch()).isEqualTo("Address error");
        assertThat(Reflection.getScalar(message, slot(message, "Mode"))).isEqualTo(1);
        gsm.codec().decode(new byte[] {0x45}, message);
        assertThat(message.tookErrorBranch()).isFalse();
        assertThat(message).hasToString("{ Mode 1, TFI 5 }");
    }

    @Test
    void aSizeMustAgreeWithTheFieldThatGivesIt() {
        Message tabled = put(put(gsm.create("Tabled"), "Cells", 1), "Information", 16);
        assertThat(gsm.encodeError(tabled).getRequiredSize()).hasValue(4);
        Message mapped = put(put(gsm.create("Mapped"), "Map", 7), "Level/0", 1);
        assertThat(gsm.encodeError(mapped).getRequiredSize()).hasValue(3);
    }

    @Test
    void nothingFollowsWhatIsLeftOffTheEnd() {
        GsmMessage message = gsm.decode("Two options", "010203");
        Reflection.remove(message, slot(message, "Second"));
        assertThat(gsm.encodeError(message)).hasMessageContaining("Second");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Padded",
                "Zero first",
                "Releases",
                "Extended",
                "Windowed",
                "Truncated",
                "Cut choice",
                "Guarded",
                "Sized",
                "Sensor"
            })
    void everyShortInputThatDecodesComesBack(String type) {
        GsmMessage message = gsm.create(type);
        int decoded = 0;
        for (int n = 0; n < 4096; n++) {
            byte[] input = Arrays.copyOf(
                    new byte[] {(byte) n, (byte) (n >>> 10 << 6 | n >>> 3 & 63), (byte) (n * 7)}, n >>> 8 & 3);
            if (gsm.codec().tryDecode(input, message)) {
                assertThat(gsm.codec().encode(message)).isEqualTo(input);
                decoded++;
            }
        }
        assertThat(decoded).isPositive();
    }
}
