package dev.aircodec.runtime.internal.bits;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.load;
import static dev.aircodec.runtime.Bits.noise;
import static dev.aircodec.runtime.Bits.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.Ranges;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitWriterTest {
    private static final long PATTERN = 0xd3a5_96c7_1e2b_4f89L;

    private final BitWriter out = new BitWriter() {};

    @Test
    void writesEveryWidthAtEveryOffset() {
        for (int at = 0; at <= 70; at++) {
            for (int width = 1; width <= 64; width++) {
                String before = start(noise(at));
                out.writeWide(PATTERN >>> -width, width);
                assertThat(written(out)).isEqualTo(before + binary(PATTERN, 64).substring(0, width));
            }
        }
    }

    @Property(tries = 50)
    void aReaderGetsBackWhatWasWritten(
            @ForAll @Size(max = 100) List<Long> values, @ForAll @IntRange(min = 1, max = 64) int width) {
        out.reset();
        values.forEach(value -> out.writeWide(value >>> -width, width));
        BitReader in = load(new BitReader() {}, written(out));
        values.forEach(value -> assertThat(in.readWide(width, "f")).isEqualTo(value >>> -width));
        assertThat(in.remaining()).isZero();
    }

    @Test
    void patchesStoredAndUnfinishedWords() {
        for (int at = 0; at <= 130; at++) {
            for (int after : new int[] {0, 3, 70}) {
                start(noise(at) + "0".repeat(11) + noise(after));
                out.patch(at, 0b10110011101, 11);
                assertThat(written(out)).isEqualTo(noise(at) + "10110011101" + noise(after));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 300})
    void insertsZeroOctetsAnywhere(int count) {
        String model = noise(100);
        for (int at = 0; at <= 100; at++) {
            start(model);
            out.insertOctets(at, count);
            out.write(5, 3);
            assertThat(written(out))
                    .isEqualTo(model.substring(0, at) + "0".repeat(8 * count) + model.substring(at) + "101");
        }
    }

    @Test
    void rewindsToAnyBit() {
        for (int at = 0; at <= 140; at++) {
            String model = start(noise(140));
            out.rewind(at);
            out.write(2, 3);
            assertThat(written(out)).isEqualTo(model.substring(0, at) + "010");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 56, 57, 63, 64, 65, 128, 200, 5000})
    void writesStringsWithZerosPastTheirEnd(int count) {
        String model = noise(count);
        for (int at : new int[] {0, 1, 63, 64, 77}) {
            for (int zeros : new int[] {0, 1, 20, 130}) {
                String before = start(noise(at));
                BitString source = bitString("xff " + model + " xffff").setLength(8 + count);
                out.writeFrom(source, 8, 8 + count + zeros);
                assertThat(written(out)).isEqualTo(before + model + "0".repeat(zeros));
            }
        }
    }

    @Test
    void growsAsItIsWritten() {
        String model = start(noise(9000));
        assertThat(written(out)).isEqualTo(model);
        assertThat(out.octetsWritten(1125)).isEqualTo(1125);
        assertThat(faultOf(() -> out.octetsWritten(1124)))
                .isEqualTo("@8992: the encoding takes 1125 octets, and there is room for 1124");
        assertThat(faultOf(() -> out.insertOctets(0, 128 << 20))).endsWith("longer than 128 MiB");
    }

    @Test
    void refusesValuesOutsideTheirConstraints() {
        Ranges set = Ranges.parse("1,3");
        start("11");
        out.checkValue(1, set, "f");
        out.checkSize(3, set, "f");
        assertThat(out.bits(15, 4, 0, "f")).isEqualTo(15);
        assertThat(faultOf(() -> out.bits(16, 4, 3, "f"))).isEqualTo("f@5: the value 0x10 does not fit 4 bits");
        assertThat(faultOf(() -> out.offset(0, 1, 4, 3, "f"))).isEqualTo("f@5: the value 0 is outside 1..4");
        assertThat(faultOf(() -> out.writeInteger(5, 1, 4, "f"))).isEqualTo("f@2: the value 5 is outside 1..4");
        assertThat(faultOf(() -> out.checkValue(2, set, "f"))).isEqualTo("f@2: the value 2 is outside 1 | 3");
        assertThat(faultOf(() -> out.checkSize(2, set, "f"))).isEqualTo("f@2: the size 2 is outside 1 | 3");
        assertThat(out.outside("f", "%d %d %d", 1, 2, 3).reason()).isEqualTo("1 2 3");
    }

    private String start(String model) {
        out.reset();
        model.chars().forEach(digit -> out.writeBoolean(digit == '1'));
        return model;
    }
}
