package dev.aircodec.testkit;

import static dev.aircodec.testkit.Samples.empty;
import static dev.aircodec.testkit.Samples.value;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.AperMessage;
import dev.aircodec.runtime.BerMessage;
import dev.aircodec.runtime.UperMessage;
import org.junit.jupiter.api.Test;

class CodecPropertiesTest {
    static final class Uper extends UperProperties<UperMessage> {
        Uper() {
            super(() -> (UperMessage) empty("Report"));
        }
    }

    static final class Aper extends AperProperties<AperMessage> {
        Aper() {
            super(() -> (AperMessage) empty("Ie"));
        }
    }

    static final class Ber extends BerProperties<BerMessage> {
        Ber() {
            super(() -> (BerMessage) empty("Strings"));
        }
    }

    @Test
    void holdForSoundCodecs() {
        assertThatCode(new Uper()::testProperties).doesNotThrowAnyException();
        assertThatCode(new Aper()::testProperties).doesNotThrowAnyException();
        assertThatCode(new Ber()::testProperties).doesNotThrowAnyException();
    }

    @Test
    void noticeADecodeThatGivesAnotherValue() {
        // A Level takes the first 4 bits of a Cell's 10, and so reads 1 of its 2 octets.
        UperProperties<UperMessage> levels = new UperProperties<>(() -> (UperMessage) empty("Level")) {};
        UperMessage cell = (UperMessage) value("Cell", "{ id 1 }");

        assertThatThrownBy(() -> levels.encodeThenDecodeGivesTheValue(cell))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the octets read");
        assertThatThrownBy(() -> levels.theEncodingIsStable(cell))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("after decoding");
    }

    @Test
    void excuseWhatTheIndependentParserLacks() {
        assertThatCode(() -> new Ber().anIndependentParserReadsTheEncoding((BerMessage) value("Real", "1.5")))
                .doesNotThrowAnyException();
    }
}
