package dev.aircodec.runtime.internal.per;

import static dev.aircodec.runtime.Bits.binary;
import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.bits;
import static dev.aircodec.runtime.Bits.faultOf;
import static dev.aircodec.runtime.Bits.load;
import static dev.aircodec.runtime.Bits.noise;
import static dev.aircodec.runtime.Bits.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.BareRecord;
import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.EmptyRecord;
import dev.aircodec.runtime.ObjectIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** X.691 11.1 and 11.2, and the tail that a later release puts in place of an empty SEQUENCE. */
class OpenTypeTest {
    @Test
    void contentsArePaddedToAtLeastOneOctet() {
        open(0).codes(bitString(""), "| x0100");
        open(3).codes(bitString("101"), "| x01a0");
    }

    @ParameterizedTest
    @CsvSource({"127, x7f", "128, x8080", "16383, xbfff"})
    void theLengthIsFilledInAfterwards(int count, String length) {
        open(8 * count).codes(bitString(noise(8 * count)), "| " + length + " " + noise(8 * count));
    }

    @Test
    void longContentsAreFragmented() {
        String block = noise(8 * 16384);
        open(block.length()).codes(bitString(block), "| xc1 " + block + " x00");
        open(block.length() + 8).codes(bitString(block + " xab"), "| xc1 " + block + " x01ab");
    }

    @Test
    void readingStaysInside() {
        assertThat(open(9).unalignedFault("x01ffff")).endsWith("9 bits are needed and 8 are left");
        assertThat(open(1).unalignedFault("x02ff")).endsWith("16 bits are needed and 8 are left");
    }

    @Test
    void anEmptyMessageIsOneOctet() {
        PerWriter out = new UperWriter();
        out.write(5, 3);
        out.beginMessage();
        out.endMessage();
        assertThat(written(out)).isEqualTo("00000000");
        PerReader in = load(new UperReader(), "x0000");
        in.beginMessage();
        in.endMessage();
        assertThat(in.position()).isEqualTo(8);
        assertThat(faultOf(load(in, "")::endMessage)).contains("ends too soon");
    }

    @ParameterizedTest
    @CsvSource({
        "1, x80, ''",
        "1, x81, 0000001",
        "8, xff00, x00",
        "8, xff, ''",
        "0, x00, ''",
        "0, x80, x80",
        "9, xff80, ''"
    })
    void whatIsNotPaddingIsATail(int before, String contents, String tail) {
        EmptyRecord empty = new BareRecord();
        PerReader in = load(new UperReader(), contents);
        in.beginMessage();
        in.seek(before);
        in.mayTakeTail(empty);
        in.endMessage();
        assertThat(empty.getTail()).isEqualTo(bitString(tail));

        empty.clear();
        load(in, binary(in.octetsRead(), 8) + " " + contents + " xff").beginMessage();
        long outer = in.enterOpenType("f");
        in.readWide(before, "f");
        in.mayTakeTail(empty);
        in.leaveOpenType(outer);
        assertThat(empty.getTail()).isEqualTo(bitString(tail));
    }

    @Test
    void aTailIsSentOnlyIfNothingFollows() {
        PerWriter out = new UperWriter();
        out.beginMessage();
        int start = out.beginOpenType();
        out.offerTail(bitString("11"));
        out.endOpenType(start);
        out.offerTail(bitString("111"));
        out.write(0, 1);
        out.offerTail(bitString("101"));
        out.endMessage();
        assertThat(written(out)).isEqualTo(bits("x01c0 0 101"));
    }

    @Test
    void realsAndObjectIdentifiersAreTheContentsOfBer() {
        new Form<Double>(PerWriter::writeReal, in -> in.readReal("f")).codes(1.5, "| x03 x80ff03");
        Form<ObjectIdentifier> oid = new Form<>((out, value) -> out.writeObjectIdentifier(value, "f"), in -> {
            ObjectIdentifier value = new ObjectIdentifier();
            in.readObjectIdentifier(value, "f");
            return value;
        });
        oid.codes(new ObjectIdentifier().set("0.0.16384"), "| x04 x00818000");
        assertThat(oid.refusalOf(new ObjectIdentifier())).endsWith("has no arcs");
        assertThat(oid.unalignedFault("x03 x008001")).endsWith("starts with a zero septet");
        assertThat(oid.unalignedFault("x02 x2a81")).endsWith("is unfinished");
    }

    /** An open type of so many bits. */
    private static Form<BitString> open(int width) {
        return new Form<>(
                (out, value) -> {
                    int start = out.beginOpenType();
                    out.writeFrom(value, 0, width);
                    out.endOpenType(start);
                },
                in -> {
                    BitString value = new BitString();
                    long outer = in.enterOpenType("f");
                    in.readInto(value, 0, width, "f");
                    in.leaveOpenType(outer);
                    return value;
                });
    }
}
