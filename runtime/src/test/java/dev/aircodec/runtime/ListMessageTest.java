package dev.aircodec.runtime;

import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListMessageTest {
    @Test
    void numbersAreAppendedAndRemoved() {
        NumberList list = (NumberList) Samples.create("Numbers");
        assertThat(list.isEmpty()).isTrue();
        IntStream.range(0, 10).forEach(list::addInt);
        Reflection.remove(list, 1);
        assertThat(list.toLongArray()).containsExactly(0, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> list.getLong(9));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> put(list, "10", 1));
    }

    @Test
    void aRemovedItemIsUsedAgainEmpty() {
        PartList<?> cells = (PartList<?>) put(put(Samples.create("Cells"), "0/code", 1), "1/code", 2);
        Part first = cells.get(0);
        cells.remove(0);
        assertThat(cells.add()).isSameAs(first);
        assertThat(cells).extracting(Object::toString).containsExactly("{ code 2 }", "{}");
    }

    @Test
    void aLongListIsFragmented() {
        NumberList list = (NumberList) Samples.create("Numbers");
        IntStream.range(0, 16385).forEach(i -> list.addInt(i < 16384 ? 7 : 8));
        String hex = "c1" + "07".repeat(16384) + "0108";
        Wire.uper().codes(list, hex);
        Wire.aper().codes(list, hex);
    }

    @Test
    void anErrorNamesTheItem() {
        assertThat(Wire.uper().decodeError("Numbers", "02 01c9"))
                .hasMessage("Numbers[1] at bit 16: the value 201 is outside 0..200");
        NumberList list = (NumberList) Samples.create("Numbers");
        list.addInt(201);
        assertThat(Wire.aper().encodeError(list).getPath()).isEqualTo("[0]");
    }
}
