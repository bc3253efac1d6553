package dev.aircodec.runtime.internal.ber;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.bits;
import static dev.aircodec.runtime.Bits.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.ObjectIdentifier;
import dev.aircodec.runtime.internal.contents.LargeRanges;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** X.690 8.2 to 8.8, and 8.19. */
class PrimitiveTest {
    private static final Element<Long> WHOLE = new Element<>(
            (out, value) -> out.writeWhole(2, value, Long.MIN_VALUE, 999, "f"),
            in -> in.readWhole(Long.MIN_VALUE, 999, "f"));
    private static final LargeRanges NATURAL = new LargeRanges("0..");
    private static final Element<LargeInteger> LARGE =
            new Element<>((out, value) -> out.writeLarge(2, value, NATURAL, "f"), in -> {
                LargeInteger value = new LargeInteger();
                in.readLarge(value, NATURAL, "f");
                return value;
            });

    @Test
    void anyOctetButZeroIsTrue() {
        Element<Boolean> bool = new Element<>((out, value) -> out.writeBool(1, value), in -> in.readBool("f"));
        bool.codes(true, "0101ff");
        bool.codes(false, "010100");
        assertThat(bool.decode("010102")).isTrue();
        assertThat(bool.fault("01020000")).isEqualTo("f@0: the length must be 1");
    }

    @Property(tries = 100)
    void anIntegerIsItsShortestTwosComplement(@ForAll @LongRange(min = Long.MIN_VALUE, max = 999) long value) {
        byte[] contents = BigInteger.valueOf(value).toByteArray();
        WHOLE.codes(value, "020" + contents.length + HexFormat.of().formatHex(contents));
    }

    @Test
    void oddIntegers() {
        assertThat(WHOLE.decode("020a ffffffffffffffffff80")).isEqualTo(-128);
        assertThat(WHOLE.fault("0200")).endsWith("not 0");
        assertThat(WHOLE.fault("0209 008000000000000000")).endsWith("not 9");
        assertThat(WHOLE.fault("0202 03e8")).contains("1000 is outside");
        assertThat(WHOLE.fault("2200")).contains("must be primitive");
        assertThat(WHOLE.refusalOf(1000L)).contains("1000 is outside");
    }

    @Test
    void largeIntegers() {
        LARGE.codes(new LargeInteger(), "020100");
        LARGE.codes(new LargeInteger().set(BigInteger.ONE.shiftLeft(63)), "0209 008000000000000000");
        assertThat(LARGE.fault("0200")).endsWith("at least one octet");
        assertThat(LARGE.fault("0201ff")).endsWith("outside 0..MAX");
    }

    @Test
    void anItemIsSentAsItsNumber() {
        item(false).codes(0, "0a0100");
        item(false).codes(1, "0a0102");
        item(false).codes(2, "0a0105");
        assertThat(item(false).fault("0a0101")).endsWith("no item has the number 1");
        item(true).codes(3 + 7, "0a0107");
        item(true).codes(item(true).decode("0a01ff"), "0a01ff");
        assertThat(item(true).fault("0a0440000000")).contains("no item");
    }

    @Test
    void bitStringsCountTheirUnusedBits() {
        Element<BitString> plain = string(0, 20, false);
        plain.codes(bitString(""), "030100");
        plain.codes(bitString("xab 101"), "0303 05aba0");
        assertThat(plain.decode("2380 030200ab 030205bf 0000")).isEqualTo(bitString("xab 101"));
        for (String hex : List.of("0300", "030101", "030208ff", "2308 030201fe 030200ff")) {
            assertThat(plain.fault(hex)).contains("count of unused bits");
        }
        assertThat(plain.fault("0304 00ffffff")).endsWith("24 is outside 0..20");
        assertThat(plain.refusalOf(bitString("xffffff"))).endsWith("24 is outside 0..20");
        new Element<Long>((out, value) -> out.writeBitField(3, value, 4, "f"), in -> in.readBitField(4, "f"))
                .codes(9L, "03020490");
    }

    @Test
    void namedBitsGainZerosUpToTheirLeastSize() {
        BerWriter out = new BerWriter();
        out.writeBits(3, bitString("1"), 4, 4, true, "f");
        assertThat(written(out)).isEqualTo(bits("x03020480"));
        assertThat(string(4, 4, true).decode("03020780").get(0)).isTrue();
    }

    @Test
    void realsAndObjectIdentifiers() {
        new Element<Double>((out, value) -> out.writeReal(9, value), in -> in.readReal("f")).codes(1.5, "0903 80ff03");
        Element<ObjectIdentifier> oid = new Element<>((out, value) -> out.writeObjectIdentifier(6, value, "f"), in -> {
            ObjectIdentifier value = new ObjectIdentifier();
            in.readObjectIdentifier(value, "f");
            return value;
        });
        oid.codes(new ObjectIdentifier().set("2.999.3"), "0603 883703");
        assertThat(oid.fault("0600")).endsWith("unfinished");
        assertThat(oid.refusalOf(new ObjectIdentifier())).endsWith("no arcs");
    }

    private static Element<Integer> item(boolean extensible) {
        long[] numbers = {0, 2, 5};
        return new Element<>(
                (out, value) -> out.writeItem(10, value, numbers), in -> in.readItem(numbers, extensible, "f"));
    }

    private static Element<BitString> string(int min, int max, boolean named) {
        return new Element<>((out, value) -> out.writeBits(3, value, min, max, named, "f"), in -> {
            BitString value = bitString("111");
            in.readBits(value, min, max, named, "f");
            return value;
        });
    }
}
