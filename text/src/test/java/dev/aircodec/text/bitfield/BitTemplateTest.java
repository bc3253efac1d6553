package dev.aircodec.text.bitfield;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.text.notation.Mismatch;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BitTemplateTest {
    private static final BitTemplate TEMPLATE = new BitTemplate(
            "m",
            List.of(
                    new BitTemplate.Field("a", 4, 0xa, true),
                    new BitTemplate.Field("b", 2, 1, false),
                    new BitTemplate.Field("c", 5, -1, true)));

    @Test
    void packsFieldsFromTheHighestBitAndFillsWithZeros() {
        assertThat(TEMPLATE.octets()).containsExactly(0b1010_01_11, 0b111_00000);
        assertThat(TEMPLATE.mask()).containsExactly(0b1111_00_11, 0b111_00000);
    }

    @Test
    void showsWhatIsLeftOfAFieldThatWasCut() {
        assertThat(TEMPLATE.mismatches(new byte[] {(byte) 0xa7}))
                .containsExactly(new Mismatch("c", "'11111'B", "'11'B"), new Mismatch("", "2 octets", "1 octets"));
        assertThat(TEMPLATE.mismatches(new byte[0])).contains(new Mismatch("a", "'1010'B", "OMIT"));
    }

    @Property
    void aFlippedBitIsNoticedExactlyWhereTheMaskIsSet(@ForAll @IntRange(max = 15) int bit) {
        byte[] received = TEMPLATE.octets();
        received[bit / 8] ^= (byte) (0x80 >> (bit % 8));

        assertThat(TEMPLATE.mismatches(received)).hasSize((TEMPLATE.mask()[bit / 8] >> (7 - bit % 8)) & 1);
    }
}
