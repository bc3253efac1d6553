package dev.aircodec.runtime.coding;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.GsmMessage;
import dev.aircodec.runtime.NumberList;
import dev.aircodec.runtime.Wire;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** TS 44.018 10.5.2.13. */
class ArfcnsTest {
    private final Wire<GsmMessage> gsm = Wire.gsm();

    @Test
    void bitMap0EndsWithArfcn1() {
        gsm.codes(list("Frequencies", 1, 124), "08" + "00".repeat(14) + "01");
        assertThat(gsm.decodeError("Frequencies", "0801")).hasMessageEndingWith("16 octets, not 2");
    }

    @Test
    void theShortestFormatIsSent() {
        gsm.codes(list("Frequencies", 0, 500), hex("1000 0 1 " + binary(500, 10)));
        gsm.codes(list("Frequencies", 600, 700), hex("1000 110 " + binary(600, 10) + binary(100, 7)));
        gsm.codes(list("Frequencies", 0, 1, 1022), hex("1000 111 " + binary(1022, 10) + "011"));
    }

    @Test
    void aLongerFormatIsKeptUntilTheListChanges() {
        assertThat(gsm.relay("Frequencies", hex("1000 101 " + binary(600, 10) + binary(200, 8))))
                .isEqualTo(list("Frequencies", 600, 800));
        GsmMessage range512 = gsm.relay("Frequencies", hex("1000 100 " + binary(600, 10) + binary(500, 9)));
        assertThat(range512).isEqualTo(list("Frequencies", 76, 600));
        gsm.encodes(put(range512, "Value/0", 700), hex("1000 110 " + binary(600, 10) + binary(100, 7)));
    }

    @Test
    void aTreeOfRange1024() {
        // F2 = (W1 - 512 + W2) smod 1023, and F3 = (W1 + W3) smod 1023.
        gsm.codes(
                list("Frequencies", 100, 500, 800),
                hex("1000 0 0 " + binary(100, 10) + binary(189, 9) + binary(400, 9)));
    }

    @Property(tries = 100)
    void anySetComesBack(
            @ForAll @IntRange(max = 1023) int origin,
            @ForAll @IntRange(min = 5, max = 10) int range,
            @ForAll @Size(max = 16) List<@IntRange(max = 1023) Integer> offsets) {
        int[] arfcns = offsets.stream()
                .mapToInt(offset -> (origin + offset % (1 << range)) % 1024)
                .distinct()
                .sorted()
                .toArray();
        for (String type : List.of("Frequencies", "Cell frequencies")) {
            GsmMessage message = list(type, arfcns);
            assertThat(gsm.relay(type, HexFormat.of().formatHex(gsm.codec().encode(message))))
                    .isEqualTo(message);
        }
    }

    @Test
    void theExampleOfAnnexJ() {
        int[] nodes = {122, 2, 69, 204, 75, 66, 60, 70, 83, 3, 24, 67, 54, 64, 70, 9};
        int[] widths = {10, 9, 9, 8, 8, 8, 8, 7, 7, 7, 7, 7, 7, 7, 7, 6};
        String tree = IntStream.range(0, 16)
                .mapToObj(k -> binary(nodes[k], widths[k]))
                .collect(Collectors.joining());
        int[] arfcns = {13, 71, 122, 191, 251, 321, 402, 476, 521, 575, 635, 701, 765, 831, 906, 981};
        gsm.codes(list("Cell frequencies", arfcns), hex("1000 0 0 " + tree));
    }

    @Test
    void sixteenOctetsHoldOnlySoManyScatteredArfcns() {
        assertThat(gsm.encodeError(list(
                        "Cell frequencies",
                        IntStream.rangeClosed(1, 17).map(i -> 60 * i).toArray())))
                .hasMessageEndingWith("these 17 ARFCNs");
        assertThat(gsm.encodeError(list("Frequencies", 1024))).hasMessageEndingWith("outside 0..1023");
    }

    private static String hex(String words) {
        return bitString(words).toHex();
    }

    private GsmMessage list(String type, int... arfcns) {
        GsmMessage message = gsm.create(type);
        Arrays.stream(arfcns).forEach(((NumberList) child(message, "Value"))::addInt);
        return message;
    }
}
