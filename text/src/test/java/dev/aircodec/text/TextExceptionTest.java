package dev.aircodec.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextExceptionTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void countsEachKindOfLineEndOnce(String end) {
        String text = "a" + end + end + "bcd";
        TextException error = TextException.at(text, text.indexOf('d'), "wrong", "x[2].y");

        assertThat(error.getLine()).isEqualTo(3);
        assertThat(error.getColumn()).isEqualTo(3);
        assertThat(error.getReason()).isEqualTo("wrong");
        assertThat(error.getPath()).isEqualTo("x[2].y");
        assertThat(error).hasMessage("line 3, column 3: x[2].y: wrong");
    }

    @Test
    void leavesOutThePathOfTheRoot() {
        assertThat(TextException.at("", 0, "wrong", "")).hasMessage("line 1, column 1: wrong");
    }
}
