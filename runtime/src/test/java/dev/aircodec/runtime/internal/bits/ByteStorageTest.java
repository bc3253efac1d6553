package dev.aircodec.runtime.internal.bits;

import static dev.aircodec.runtime.Bits.bitString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.OctetString;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ByteStorageTest {
    @Test
    void keepsAWordToSpareAndCountsItsGrowth() {
        long before = Growth.meter()[0];
        OctetString string = new OctetString();
        for (int length = 1; length <= 100; length++) {
            assertThat(Storage.array(string.append((byte) 1)).length).isGreaterThanOrEqualTo(length + Long.BYTES);
        }
        assertThat(Growth.meter()[0] - before).isEqualTo(Growth.PART + Storage.array(string).length);
    }

    @Test
    void comparesContentsAndNotCapacity() {
        BitString cut = bitString("xffff").setLength(3);
        assertThat(cut).isEqualTo(bitString("111")).hasSameHashCodeAs(bitString("111"));
        assertThat(cut).isNotEqualTo(bitString("1110")).isNotEqualTo(bitString("110"));
        assertThat(cut).doesNotHaveSameHashCodeAs(bitString("110"));
    }

    @Test
    void bitsPastTheLengthAreNotLoaded() {
        assertThat(new BitString().set(new byte[] {-1}, 3).toHex()).isEqualTo("e0");
    }

    @Test
    void eachThreadCountsItsOwnGrowth() throws Exception {
        long before = Growth.meter()[0];
        FutureTask<Long> other = new FutureTask<>(() -> {
            Growth.add(5);
            return Growth.meter()[0];
        });
        new Thread(other).start();
        assertThat(other.get()).isEqualTo(5);
        assertThat(Growth.meter()[0]).isEqualTo(before);
    }

    @Test
    void refusesImpossibleLengths() {
        assertThatIllegalArgumentException().isThrownBy(() -> Storage.resize(new BitString(), -1));
        assertThatIllegalArgumentException().isThrownBy(() -> Storage.resize(new BitString(), (1L << 30) + 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Storage.load(new BitString(), new byte[1], 0, 9));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Storage.load(new BitString(), new byte[1], 0, -1));
    }
}
