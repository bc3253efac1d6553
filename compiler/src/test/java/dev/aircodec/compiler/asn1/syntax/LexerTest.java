package dev.aircodec.compiler.asn1.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.source.ErrorCollector;
import dev.aircodec.compiler.source.SourceFile;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    private static List<Token> lex(String text) {
        List<Token> tokens = Lexer.lex(new SourceFile("m.asn", text.replace('~', '\n')), new ErrorCollector());
        return tokens.subList(0, tokens.size() - 1);
    }

    /** X.680 clause 12. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Cell-Id cell-Id INTEGER Integer # UPPER:Cell-Id LOWER:cell-Id KEYWORD:INTEGER UPPER:Integer
            1..20                           # NUMBER:1 SYMBOL:.. NUMBER:20
            -1.5 2e-3                       # SYMBOL:- REAL:1.5 REAL:2e-3
            ::=...:                         # SYMBOL:::= SYMBOL:... SYMBOL::
            '01 1'B 'A~F'H                  # BINARY:011 HEX:AF
            "a""b" "c ~  d" "--"            # STRING:a"b STRING:cd STRING:--
            a--x--b -- y~c                  # LOWER:a LOWER:b LOWER:c
            a /* x /* y */ -- */ b          # LOWER:a LOWER:b
            -----~a                         # LOWER:a
            """)
    void splitsTextIntoItems(String text, String items) {
        assertThat(lex(text))
                .extracting(token -> token.kind() + ":" + token.text())
                .containsExactly(items.split(" "));
    }

    @Test
    void aCommentBelongsToTheLineBelowItOrBesideIt() {
        List<Token> tokens = lex("-- far above~~-- first~-- TAG-A-START~/* second */~a -- beside~b");

        assertThat(tokens)
                .extracting(Token::comment, Token::remark)
                .containsExactly(tuple("first\nsecond", ""), tuple("", "beside"));
    }

    @Property(tries = 200)
    void itemsOfAnyTextFollowOneAnother(
            @ForAll @Chars({'a', 'B', '1', '-', '.', '"', '\'', '/', '*', ' ', '~', '?'}) @StringLength(max = 20)
                    String text) {
        int end = 0;
        for (Token token : lex(text)) {
            assertThat(token.location().start()).isBetween(end, token.location().end() - 1);
            end = token.location().end();
        }
        assertThat(end).isLessThanOrEqualTo(text.length());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            a BIT STRING ::= $'012'B # a 'B string holds only 0 and 1
            a BIT STRING ::= $'0G'H  # an 'H string holds only hex digits
            a IA5String ::= $"       # this string has no closing quote
            A ::=~  $%%%             # unexpected character '%' (U+0025)
            """)
    void aFaultIsReportedAtItsPlace(String body, String message) {
        Models.asn1(body).hasError(message);
    }

    @Test
    void anOpenCommentIsReportedWhereItStarts() {
        assertThat(Models.asn1("A ::= NULL /* /* */").errors()).contains("2:12: this comment has no closing '*/'");
    }
}
