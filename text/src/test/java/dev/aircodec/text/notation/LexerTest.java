package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LexerTest {
    private static String tokens(String text) {
        Lexer lexer = new Lexer(text);
        return Stream.generate(lexer::next)
                .takeWhile(token -> token.kind() != Lexer.Kind.END)
                .map(token -> token.kind() + "=" + token.text())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cell-Id Module.Type $tail                    | WORD=cell-Id WORD=Module.Type WORD=$tail
            -12 1.5e-3                                   | NUMBER=-12 NUMBER=1.5e-3
            3G 8-PSK                                     | WORD=3G WORD=8-PSK
            1..5 ...                                     | NUMBER=1 SYMBOL=.. NUMBER=5 SYMBOL=...
            ::= := :                                     | SYMBOL=::= SYMBOL=:= SYMBOL=:
            '10 ?*'B 'a F'H '0A'O                        | BINARY=10?* HEX=aF HEX=0A
            "a ""b"" c"                                  | STRING=a "b" c
            a -- b -- c                                  | WORD=a WORD=c
            a // b -- c                                  | WORD=a
            a /* b /* c */ d */ e                        | WORD=a WORD=e
            \u201ca\u201d \u201801\u2019B \u22125 \u2026 | STRING=a BINARY=01 NUMBER=-5 SYMBOL=...
            a\u00a0b \u2013 c                            | WORD=a WORD=b
            """)
    void splitsItems(String text, String expected) {
        assertThat(tokens(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void aLineEndClosesACommentAndVanishesFromAString(String end) {
        assertThat(tokens("----- x" + end + "\"a  " + end + "  b\"")).isEqualTo("STRING=ab");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a @#        | unexpected character U+0023
            a @/* /* */ | this comment has no closing '*/'
            a @"b""     | this string has no closing quote
            a @'01'     | expected a string that ends in 'B or 'H
            a @'012'B   | a 'B string holds only 0 and 1
            a @'0G'H    | an 'H string holds only hex digits
            """)
    void anErrorHasItsPlace(String marked, String error) {
        assertFault(marked, LexerTest::tokens, error);
    }
}
