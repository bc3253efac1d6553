package dev.aircodec.text.bitfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.text.TextException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreprocessorTest {
    private static String expand(String text) {
        return Preprocessor.tokensOf(text).stream()
                .map(Preprocessor.Token::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** A backslash and an n stand for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            `#include <a.h>\\n#pragma once\\na // b`     ; a
            `A\\n#define A 1`                            ; 1
            `#define A 1\\nA\\n#define A 2\\nA\\n#undef A\\nA` ; 1 2 A
            `#define A (x)\\nA`                          ; ( x )
            `#define F(x, y) y x\\nF((1, 2), F(3, 4))`   ; 4 3 ( 1 , 2 )
            `#define F(x) x\\nF + F`                     ; F + F
            `#define A 1\\n"A // b"`                     ; "A // b"
            \u22121                                      ; - 1
            """)
    void expandsDefinitions(String text, String tokens) {
        assertThat(expand(text.replace("\\n", "\n"))).isEqualTo(tokens);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            `a /* b`                    ; line 1, column 3: this comment has no closing '*/'
            `a\\n#if A`                 ; line 2, column 1: expected #define or #undef and a name
            `#define`                   ; line 1, column 1: expected #define or #undef and a name
            `#`                         ; line 1, column 1: expected #define or #undef and a name
            `#define F(x`               ; line 1, column 9: these parameters have no closing ')'
            `#define F(x, y) x\\n F(1)` ; line 2, column 2: this takes 2 arguments
            `#define F(x) x\\nF(1`      ; line 2, column 2: this has no closing ')'
            """)
    void anErrorHasItsPlace(String text, String error) {
        assertThatThrownBy(() -> expand(text.replace("\\n", "\n")))
                .isInstanceOf(TextException.class)
                .hasMessageStartingWith(error);
    }

    @Test
    void limitsAChainOfDefinitions() {
        String chain = IntStream.range(0, 200)
                .mapToObj(i -> "#define A" + i + " A" + (i + 1) + "\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> expand(chain + "A0"))
                .hasMessage("line 201, column 1: the definitions expand to too much");
    }
}
