package dev.aircodec.runtime.coding;

import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Wire;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ASN.1 values inside IEs. */
class InnerCodecTest {
    private final Wire<GsmMessage> gsm = Wire.gsm();

    @ParameterizedTest
    @CsvSource({"Basic, 01 3003800109", "Packed, 01 90"})
    void aValueTakesTheRestOfItsIe(String type, String hex) {
        gsm.codes(put(put(gsm.create(type), "Kind", 1), "Value/code", 9), hex);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50})
    void contentsHaveNoHeaderOfTheirOwn(int count) {
        Message message = gsm.create("Components");
        IntStream.range(0, count).forEach(i -> put(message, "Value/" + i, 5));
        gsm.codes(message, "020105".repeat(count));
    }

    @Test
    void anIndefiniteLengthIsKeptUntilTheValueChanges() {
        gsm.encodes(put(gsm.relay("Basic", "01 3080 800109 0000"), "Value/code", 8), "01 3003800108");
    }

    @Test
    void anErrorNamesTheInnerField() {
        assertThat(gsm.decodeError("Packed", "01 a0"))
                .hasMessageContainingAll("Packed.Value", "code", "10 is outside 0..9");
        Message message = put(gsm.create("Basic"), "Kind", 1);
        child(message, "Value");
        assertThat(gsm.encodeError(message).getPath()).isEqualTo("Value.code");
    }
}
