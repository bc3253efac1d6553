package dev.aircodec.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.aircodec.compiler.source.Location;
import dev.aircodec.compiler.source.SourceFile;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"Cell id|8|0-5", "| Cell  id | 8 | 0\u20135 | |", "Cell id\t8\t0-5\t", "\"Cell id\"\t8\t0-5"})
    void cellsAreDividedByBarsOrTabs(String line) {
        Row row = Row.split(new SourceFile("m.ie", line)).get(0);

        assertThat(IntStream.range(0, row.cells().size()).mapToObj(row::cell)).containsExactly("Cell id", "8", "0-5");
        assertThat(row.at(1).column()).isEqualTo(line.indexOf('8') + 1);
    }

    @Test
    void onlyTheCommentDirectlyAboveARowIsKept() {
        List<Row> rows = Row.split(new SourceFile("m.ie", "# far\n\n# one\n## two\nA | 1\n| --- | :-: |\n\t\tend"));

        assertThat(rows)
                .extracting(row -> row.cell(0), Row::comment)
                .containsExactly(tuple("A", "one\ntwo"), tuple("end", ""));
    }

    @Property(tries = 30)
    void aNumberMayBeInAnyOfThreeBases(@ForAll @IntRange(max = 255) int number) {
        Location at = new SourceFile("m.ie", "").at(0, 0);

        assertThat(List.of("" + number, "0x" + Integer.toHexString(number), "0b" + Integer.toBinaryString(number)))
                .allMatch(text -> Row.number(text, at, 0, 255) == number);
        assertThatThrownBy(() -> Row.number("" + (256 + number), at, 0, 255)).hasMessage("expected a number in 0..255");
    }
}
