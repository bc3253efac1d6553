package dev.aircodec.text;

import static dev.aircodec.text.Samples.empty;
import static dev.aircodec.text.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.Container;
import dev.aircodec.runtime.DecodeException;
import dev.aircodec.runtime.GsmCodec;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Reflection;
import dev.aircodec.runtime.UperCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentsTest {
    @Test
    void prefersUperAndGivesGsmItsOwnCodec() {
        assertThat((Object) Contents.codecOf(empty("Cell"))).isInstanceOf(UperCodec.class);
        assertThat((Object) Contents.codecOf(empty("Power"))).isInstanceOf(GsmCodec.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 | 2  | '01C0'H
            1 | 16 | '0000000111000000'B
            """)
    void goesBetweenAStringAndItsValue(int slot, int size, String string) {
        Container<?> container = (Container<?>) Reflection.initPart(empty("Box"), slot);
        Message cell = json("Cell", "{\"id\":7}");

        assertThat(Contents.encode(cell, container)).isEqualTo(size);
        assertThat(container).hasToString(string);
        assertThat(Contents.decode(container)).isEqualTo(cell);
    }

    @Test
    void refusesAStringThatCarriesNoValue() {
        Container<?> container = (Container<?>) Reflection.getPart(json("Box", "{\"octets\":\"01\"}"), 0);

        assertThatThrownBy(() -> Contents.decode(container)).isInstanceOf(DecodeException.class);
    }
}
