package dev.aircodec.runtime.internal.bits;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.load;
import static dev.aircodec.runtime.Bits.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.aircodec.runtime.BareRecord;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.Ranges;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitReaderTest {
    private final BitReader in = new BitReader() {};

    @Test
    void readsEveryWidthAtEveryOffset() {
        String model = noise(140);
        load(in, model);
        for (int at = 0; at <= 70; at++) {
            for (int width = 0; width <= 64; width++) {
                in.seek(at);
                assertThat(binary(in.readWide(width, "f"), 64))
                        .isEqualTo("0".repeat(64 - width) + model.substring(at, at + width));
                assertThat(in.remaining()).isEqualTo(140 - at - width);
            }
        }
    }

    @Test
    void readsRunsAndBooleansUpToTheLastBit() {
        load(in, "1 0 xabc 10110");
        assertThat(in.readBoolean("a")).isTrue();
        assertThat(in.readBoolean("b")).isFalse();
        assertThat(in.readRun(12, "c:4,d:8")).isEqualTo(0xabc);
        assertThat(in.readRun(5, "e:5")).isEqualTo(0b10110);
        assertThat(in.octetsRead()).isEqualTo(3);
        assertThat(faultOf(() -> in.readBoolean("f")))
                .isEqualTo("f@19: the input ends too soon: 1 bits are needed and 0 are left");
    }

    @Test
    void namesTheFieldInWhichTheInputEnds() {
        load(in, "x00 0").seek(1);
        assertThat(faultOf(() -> in.readRun(12, "a:3,b:5,c:4")))
                .isEqualTo("c@9: the input ends too soon: 4 bits are needed and 0 are left");
        assertThat(faultOf(() -> in.readWide(64, "f")))
                .isEqualTo("f@1: the input ends too soon: 64 bits are needed and 8 are left");
        assertThat(faultOf(() -> in.readInto(new BitString(), 0, 9, "f"))).startsWith("f@1: the input ends");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 55, 56, 57, 64, 113, 255, 256, 257, 5000})
    void appendsStringsFromEveryOffset(int count) {
        String model = noise(count + 8) + "11111111";
        load(in, model);
        for (int at = 0; at <= 8; at++) {
            BitString target = bitString("xa5ffff");
            in.seek(at);
            in.readInto(target, 8, count, "f");
            assertThat(target).isEqualTo(bitString("xa5 " + model.substring(at, at + count)));
            assertThat(in.position()).isEqualTo(at + count);
        }
    }

    @Test
    void loadsRangesOfArraysAndBuffers() {
        byte[] source = {1, 2, 3, 4};
        in.load(source, 1, 2);
        assertThat(in.read(in.remaining(), "f")).isEqualTo(0x0203);
        in.load(ByteBuffer.wrap(source), 2, 2);
        assertThat(in.read(in.remaining(), "f")).isEqualTo(0x0304);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> in.load(source, 3, 2));
    }

    @Test
    void readsTheLastOctetWhateverTheLength() {
        for (int length = 240; length < 530; length++) {
            byte[] source = new byte[length];
            source[length - 1] = 77;
            in.load(source, 0, length);
            in.seek(8 * length - 8);
            assertThat(in.read(8, "f")).isEqualTo(77);
        }
    }

    @Test
    void checksIntegersAndIndexes() {
        load(in, "101 110 10 11");
        assertThat(in.readInteger(-2, 3, "f")).isEqualTo(3);
        assertThat(faultOf(() -> in.readInteger(-2, 3, "f"))).isEqualTo("f@3: the value 4 is outside -2..3");
        assertThat(in.readIndex(1, "f")).isZero();
        assertThat(in.readIndex(3, "f")).isEqualTo(2);
        assertThat(faultOf(() -> in.readIndex(3, "f"))).isEqualTo("f@8: the index 3 is outside 0..2");
    }

    @Test
    void takesOffsetsAsUnsigned() {
        assertThat(in.integer(0, -1, Long.MAX_VALUE, 0, "f")).isEqualTo(-1);
        assertThat(in.integer(Long.MIN_VALUE, -1, Long.MAX_VALUE, 0, "f")).isEqualTo(Long.MAX_VALUE);
        assertThat(faultOf(() -> in.integer(Long.MIN_VALUE + 1, -1, Long.MAX_VALUE, 0, "f")))
                .contains("outside -1..");
        assertThat(faultOf(() -> in.integer(-1, 0, 5, 0, "f"))).contains("outside 0..5");
        assertThat(faultOf(() -> in.integer(1, 5, 5, 0, "f"))).contains("6 is outside 5..5");
    }

    @Test
    void checksSetsWithGaps() {
        Ranges set = Ranges.parse("1,3");
        in.checkValue(3, set, 7, "f");
        in.checkSize(1, set, 7, "f");
        assertThat(faultOf(() -> in.checkValue(2, set, 7, "f"))).isEqualTo("f@7: the value 2 is outside 1 | 3");
        assertThat(faultOf(() -> in.checkSize(2, set, 7, "f"))).isEqualTo("f@7: the size 2 is outside 1 | 3");
    }

    @Test
    void holdsEachMessageToTheLimits() {
        in.setLimits(Limits.DEFAULT.withMaxMessageOctets(2).withMaxListItems(3));
        in.load(new byte[999], 0, 999);
        assertThat(in.buffer().length).isLessThan(999);
        in.load(new byte[3], 0, 3);
        assertThat(faultOf(in::requireLoaded)).isEqualTo("@0: the input has 3 octets, and the limit is 2");
        for (int length : new int[] {0, 2}) {
            in.load(new byte[2], 0, length);
            in.requireLoaded();
            assertThat(in.checkCount(3)).isEqualTo(3);
            assertThat(faultOf(() -> in.checkCount(4))).endsWith("more than the limit of 3 items");
            in.spendEmptyItems(3, "f");
            assertThat(faultOf(() -> in.spendEmptyItems(1, "f"))).endsWith("more than 3 items that take no bits");
            assertThat(in.fault().isFinal()).isTrue();
        }
    }

    @Test
    void notesWhereFieldsLayUntilTheNextMessage() {
        Message owner = new BareRecord();
        FieldOffsets offsets = new FieldOffsets();
        in.recordOffsets(offsets);
        load(in, "11 011 1111").seek(9);
        in.endField(owner, 0, 5);
        in.markImplied(owner, "tag", 9, 2);
        in.markImplied(owner, "length", 7, 3);
        assertThat(in.offsets()).isSameAs(offsets);
        assertThat(offsets.of(owner, 0)).contains(new FieldOffsets.Span(5, 4));
        assertThat(offsets.impliedIn(owner))
                .hasSize(2)
                .endsWith(new FieldOffsets.Implied("length", new FieldOffsets.Span(2, 3), bitString("011")));
        in.seek(2);
        in.forgetFields();
        assertThat(offsets.impliedIn(owner))
                .extracting(FieldOffsets.Implied::name)
                .containsExactly("tag");
        load(in, "0");
        assertThat(offsets.startOf(owner)).isEmpty();
    }
}
