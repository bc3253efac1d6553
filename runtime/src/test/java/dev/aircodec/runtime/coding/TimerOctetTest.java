package dev.aircodec.runtime.coding;

import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TS 24.008 10.5.7.3, and the T3212 of TS 44.018 10.5.2.11. */
class TimerOctetTest {
    private final Wire<GsmMessage> gsm = Wire.gsm();

    @ParameterizedTest
    @CsvSource({
        "Timer, 0, 00",
        "Timer, 60, 1e",
        "Timer, 120, 22",
        "Timer, 3240, 49",
        "Timer, -1, e0",
        "Decihours, 91800, ff"
    })
    void secondsAreSentInTheFinestUnit(String type, int seconds, String hex) {
        gsm.codes(put(gsm.create(type), "Value", seconds), hex);
    }

    @Test
    void anotherUnitIsKeptUntilTheValueChanges() {
        GsmMessage minute = gsm.relay("Timer", "21");
        assertThat(minute).hasToString("{ Value 60 }").isEqualTo(gsm.decode("Timer", "1e"));
        gsm.encodes(put(minute, "Value", 2), "01");
        assertThat(gsm.relay("Timer", "e5")).hasToString("{ Value -1 }");
    }

    @Test
    void secondsAreNotRounded() {
        assertThatIllegalArgumentException().isThrownBy(() -> put(gsm.create("Timer"), "Value", 64));
    }
}
