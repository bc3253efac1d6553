package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.aircodec.runtime.internal.bits.Storage;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectIdentifierTest {
    @ParameterizedTest
    @CsvSource({
        "false, 0.39, 27",
        "false, 1.2.840, 2a8648",
        "false, 2.999.3, 883703",
        "true, 8571.3.2, c27b0302",
        "true, 18446744073709551616, 82808080808080808000"
    })
    void holdsTheContentsOctets(boolean relative, String dotted, String hex) {
        ObjectIdentifier value = new ObjectIdentifier(relative).set("1.1").set(dotted);
        assertThat(HexFormat.of().formatHex(Storage.array(value), 0, Storage.octets(value)))
                .isEqualTo(hex);
        assertThat(value).hasToString(dotted).isEqualTo(new ObjectIdentifier(relative).copyFrom(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "1.", "1..2", "1.-2", "1.40", "3.1"})
    void refusesWhatIsNoIdentifier(String dotted) {
        assertThatIllegalArgumentException().isThrownBy(() -> new ObjectIdentifier().set(dotted));
    }

    @Test
    void aRelativeOneIsAnotherValue() {
        ObjectIdentifier absolute = new ObjectIdentifier().set("1.2");
        assertThat(new ObjectIdentifier(true).set("42")).isNotEqualTo(absolute);
        assertThat(new ObjectIdentifier(true).copyFrom(absolute)).hasToString("1.2");
    }
}
