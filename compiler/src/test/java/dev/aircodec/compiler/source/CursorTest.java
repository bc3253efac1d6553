package dev.aircodec.compiler.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class CursorTest {
    private static Cursor over(String text) {
        return Cursor.in(new SourceFile("m.ie", "12|" + text + "|more").at(3, 3 + text.length()));
    }

    @Test
    void skipsSpacesAndConsumesOnlyWhatMatches() {
        Cursor in = over(" (\t42 ) ");

        assertThat(in.accept(")")).isFalse();
        in.expect("(");
        int start = in.position();
        assertThat(in.accept(Pattern.compile("[a-z]+"))).isEmpty();
        assertThat(in.expect(Pattern.compile("\\d+"), "a number").group()).isEqualTo("42");
        assertThat(in.at(")")).isTrue();
        assertThat(in.from(start).text()).isEqualTo("42");
        assertThat(in.from(start).column()).isEqualTo(7);
        in.expect(")");
        assertThat(in.atEnd()).isTrue();
    }

    @Test
    void aWordIsWholeAndInAnyCase() {
        assertThat(over("BIT(3)").acceptWord("bit")).isTrue();
        assertThat(over("bit").acceptWord("bit")).isTrue();
        assertThat(over("bitmap").acceptWord("bit")).isFalse();
    }

    @Test
    void anErrorSaysWhatCameInstead() {
        assertThatThrownBy(() -> over(" x").expect(";")).hasMessage("expected ';', found 'x'");
        assertThatThrownBy(() -> over(" ").expect(";")).hasMessage("expected ';', found nothing more");
        assertThatThrownBy(() -> over("\7").expect(";")).hasMessage("expected ';', found a control code");
    }

    @Test
    void depthIsBoundedAndGivenBackAfterAnError() {
        Cursor in = over("x");

        assertThatThrownBy(() -> nest(in, 101)).hasMessage("this is nested more than 100 deep");
        assertThat(nest(in, 100)).isEqualTo(100);
    }

    private static int nest(Cursor in, int levels) {
        return levels == 0 ? 0 : 1 + in.nested(() -> nest(in, levels - 1));
    }
}
