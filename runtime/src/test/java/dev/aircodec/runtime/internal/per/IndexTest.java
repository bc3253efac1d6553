package dev.aircodec.runtime.internal.per;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.bits;
import static dev.aircodec.runtime.Bits.load;
import static dev.aircodec.runtime.Bits.noise;
import static dev.aircodec.runtime.Bits.written;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** X.691 11.6, 14, 19.8 and 23. */
class IndexTest {
    private static final Form<String> BITMAP = new Form<>(
            (out, map) -> {
                out.writeAdditionCount(map.length());
                out.writeFrom(bitString(map), 0, map.length());
            },
            in -> {
                long bitmap = in.readAdditionBitmap();
                return IntStream.range(0, PerReader.additionCount(bitmap))
                        .mapToObj(i -> in.hasAddition(bitmap, i) ? "1" : "0")
                        .collect(Collectors.joining());
            });

    @ParameterizedTest
    @CsvSource({
        "0, 1, 0",
        "2, 3, 0 10",
        "3, 4, 0 11",
        "254, 255, 0 xfe",
        "255, 256, 0 | xff",
        "256, 256, 1 0 000000",
        "3, 3, 1 0 000000",
        "66, 3, 1 0 111111",
        "67, 3, 1 1 | x0140",
        "258, 3, 1 1 | x01ff",
        "259, 3, 1 1 | x020100",
        "16777219, 3, 1 1 | x0401000000"
    })
    void additionsAreCountedOnFromTheRoot(int value, int root, String encoding) {
        index(root).codes(value, encoding);
    }

    @Test
    void aLargeRootTakesTwoOctetsIfAligned() {
        index(257).codes(256, "0 1 x00", "0 | x0100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x00", "x0440000000", "x050000000001"})
    void anAbsurdIndexIsRefused(String number) {
        assertThat(index(3).unalignedFault("1 1 " + number)).startsWith("f@3: the extension index is not");
    }

    @Test
    void theBitmapOfAdditionsHasANormallySmallLength() {
        BITMAP.codes("1", "0 000000 1");
        BITMAP.codes(noise(64), "0 111111 " + noise(64));
        BITMAP.codes(noise(65), "1 | x41 " + noise(65));
        assertThat(BITMAP.unalignedFault("1 xc1")).contains("16384 or more extension additions");
        assertThat(BITMAP.unalignedFault("0 000010 11")).contains("3 bits are needed and 2 are left");
    }

    @Test
    void theExtensionBitComesBeforeThePadding() {
        PerWriter out = new AperWriter();
        out.write(0xff, 8);
        out.writeExtensibleIndex(5, 256);
        assertThat(written(out)).isEqualTo(bits("xff 0 | x05"));
    }

    @Test
    void anOlderPeerSendsNoneOfTheLaterAdditions() {
        PerReader in = load(new UperReader(), "0 000000 1 1111");
        assertThat(in.hasAddition(in.readAdditionBitmap(), 1)).isFalse();
    }

    private static Form<Integer> index(int root) {
        return new Form<>(
                (out, value) -> out.writeExtensibleIndex(value, root), in -> in.readExtensibleIndex(root, "f"));
    }
}
