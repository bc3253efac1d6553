package dev.aircodec.gsm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aircodec.runtime.GsmCodec;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats of TS 44.018 10.5.2.13. */
class FrequencyListTest {
    private final GsmCodec codec = new GsmCodec();

    /** With W(1) and W(2) alone, F(2) is W(1) + W(2) less half the range, and both are counted from the origin. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range 1024, F0, W(1) 600, W(2) 12 | 86 58 06 00 | 0 100 600
            range 512 from 600, 300, 6        | 89 2c 4b 01 80 | 600 650 900
            range 256 from 600, 200, 2        | 8b 2c 64 02 | 600 674 800
            range 128 from 1020, 100, 1       | 8d fe 64 04 | 33 96 1020
            variable bit map from 512         | 8f 00 40 80 | 512 513 520
            """)
    void decodesAndKeepsTheFormat(String format, String hex, String arfcns) {
        byte[] octets = HexFormat.ofDelimiter(" ").parseHex(hex);
        FrequencyList list = new FrequencyList();
        codec.decode(octets, list);

        assertThat(list.getArfcns().toLongArray())
                .as(format)
                .containsExactly(
                        Stream.of(arfcns.split(" ")).mapToLong(Long::parseLong).toArray());
        assertThat(codec.encode(list)).isEqualTo(octets);
    }

    /** The most that each format holds in 16 octets, over the widest range that it allows. */
    @ParameterizedTest
    @CsvSource({"16, 1024", "18, 512", "22, 256", "29, 128", "112, 112"})
    void picksAFormatThatFits(int count, int range) {
        Random random = new Random(count);
        for (int round = 0; round < 200; round++) {
            int origin = random.nextInt(1024);
            long[] arfcns = random.ints(0, range)
                    .distinct()
                    .limit(count)
                    .mapToLong(offset -> (origin + offset) % 1024)
                    .sorted()
                    .toArray();
            CellChannelDescription description = new CellChannelDescription();
            LongStream.of(arfcns)
                    .forEach(arfcn -> description.getMutableArfcns().add((int) arfcn));
            codec.decode(codec.encode(description), description);

            assertThat(description.getArfcns().toLongArray()).isEqualTo(arfcns);
        }
    }

    @Test
    void saysWhenNoneDoes() {
        CellChannelDescription description = new CellChannelDescription();
        IntStream.rangeClosed(1, 20).forEach(i -> description.getMutableArfcns().add(50 * i));

        assertThatThrownBy(() -> codec.encode(description))
                .hasMessageContaining("no format of frequency list holds these 20 ARFCNs");
    }
}
