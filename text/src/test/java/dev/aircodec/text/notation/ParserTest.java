package dev.aircodec.text.notation;

import static dev.aircodec.text.Faults.assertFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @            | expected a value, found the end of the text
            { a 1, @, }  | expected a value, found ','
            { a 1@       | expected ',' or '}', found the end of the text
            (1 @2)       | expected ',' or ')', found '2'
            1; @2        | expected the end of the text, found '2'
            a : @}       | expected a value, found '}'
            @1 ::= 2     | expected the name of a template, found '1'
            a(@1) ::= 2  | expected the name of a parameter, found '1'
            a @1 ::= 2   | expected a type, found '1'
            a B @C ::= 2 | expected '::=', found 'C'
            """)
    void anErrorHasItsPlace(String marked, String error) {
        assertFault(marked, Parser::value, error);
    }

    @Test
    void limitsNesting() {
        assertThat(Parser.value("{".repeat(400) + "}".repeat(400))).isInstanceOf(Term.Braces.class);
        assertFault("{".repeat(400) + "@{", Parser::value, "this is nested more than 400 deep");
    }

    @Test
    void readsEachPartOfADefinition() {
        List<Definition> definitions = new Parser("a(x, y := 2) T modifies b(1) ::= { } ; c ::= 3").definitions();
        Definition first = definitions.get(0);

        assertThat(definitions).map(one -> one.name().text()).containsExactly("a", "c");
        assertThat(first.parameters())
                .map(Definition.Parameter::name, one -> one.fallback().isPresent())
                .containsExactly(tuple("x", false), tuple("y", true));
        assertThat(first.type().map(Term.Atom::text)).contains("T");
        assertThat(first.base().map(base -> base.place().shown())).contains("b(1)");
        assertThat(first.body()).isInstanceOf(Term.Braces.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cell Cell ::= { id 1 }            | Cell
            Cell ::= { id 1 }                 | Cell
            a(x := { id 1 }) "Odd name" ::= x | Odd name
            { id 1 }                          | ``
            level : 1                         | ``
            5                                 | ``
            """)
    void findsTheTypeThatATextNames(String text, String type) {
        assertThat(ValueNotation.typeOf(text).orElse("")).isEqualTo(type);
    }
}
