package dev.aircodec.compiler.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.compiler.Models;
import dev.aircodec.compiler.model.Expression;
import dev.aircodec.compiler.source.Cursor;
import dev.aircodec.compiler.source.SourceFile;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionParserTest {
    private static Expression parse(String text) {
        Cursor in = Cursor.in(new SourceFile("m.ie", text).at(0, text.length()));
        Expression expression = new ExpressionParser(in, Map.of()).expression();
        assertThat(in.atEnd()).isTrue();
        return expression;
    }

    private static String bracketed(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return "(" + bracketed(binary.left()) + " " + binary.operator() + " " + bracketed(binary.right()) + ")";
        }
        return expression instanceof Expression.Variable variable
                ? variable.name()
                : "" + expression.constant().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0x1F + 0b101               # 36
            a - b - c                  # ((a MINUS b) MINUS c)
            a + b * c                  # (a PLUS (b TIMES c))
            (a + b) / 2                # ((a PLUS b) DIVIDED 2)
            Cell  count div 2 mod 3    # ((Cell count DIVIDED 2) MODULO 3)
            a = 1 or b != 2 and c <= 3 # ((a EQUAL 1) OR ((b UNEQUAL 2) AND (c AT_MOST 3)))
            a < b + 1                  # (a LESS (b PLUS 1))
            val (N-PAIRS)              # N-PAIRS
            val (N + 1)                # (N PLUS 1)
            val (N - 1)                # (N MINUS 1)
            max (a, 2)                 # (a MAX 2)
            """)
    void operatorsBindAsInArithmetic(String text, String expected) {
        assertThat(bracketed(parse(text))).isEqualTo(expected);
    }

    @Property(tries = 50)
    void constantsComeToWhatJavaMakesOfThem(@ForAll @Size(4) List<@IntRange(max = 999) Integer> n) {
        assertThat(parse("%d - %d * (%d + 1) + %d".formatted(n.toArray())).constant())
                .hasValue(n.get(0) - n.get(1) * (n.get(2) + 1L) + n.get(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            8 / $0         # a divisor must be a constant above 0
            8 mod $val (N) # a divisor must be a constant above 0
            1 + $* 2       # expected a number or a name, found '*'
            $width (N)     # the function 'width' is not bound
            $max (3)       # max takes a field's value, or two numbers
            val ($)        # expected a label, found ')'
            """)
    void aFaultIsReportedAtItsPlace(String expression, String message) {
        Models.csn1("< A > ::= < N : bit (2) >~< X : bit (" + expression + ") > ;")
                .hasWarning(message);
    }
}
