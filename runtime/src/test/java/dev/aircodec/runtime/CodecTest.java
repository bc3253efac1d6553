package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodecTest {
    private final UperCodec codec = new UperCodec();
    private final UperMessage cell = (UperMessage) put(Samples.create("Cell"), "code", 9);

    @Test
    void eachCodecHasItsOwnEncoding() {
        Message report = put(put(put(Samples.create("Report"), "id", 255), "level", 1), "cells/0/code", 9);
        Wire.uper().codes(report, bitString("101 xff 101 01 1001").toHex());
        Wire.aper().codes(report, bitString("101 | xff 101 01 1001").toHex());
        Wire.ber().codes(report, "300e 800200ff 810101 a305 3003 800109");
    }

    @Test
    void takesRangesOfArrays() {
        byte[] array = {1, 0x20, 3};
        assertThat(codec.encode(cell, array, 2)).isEqualTo(1);
        assertThat(array).containsExactly(1, 0x20, 0x90);
        assertThat(codec.decode(array, 1, 2, cell)).isEqualTo(1);
        assertThat(cell).hasToString("{ code 2 }");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyRelativeCallsMoveABuffer(boolean direct) {
        ByteBuffer buffer = (direct ? ByteBuffer.allocateDirect(3) : ByteBuffer.allocate(3)).put(2, (byte) 0xf0);
        assertThat(codec.encode(cell, buffer)).isEqualTo(1);
        put(cell, "code", 2);
        codec.encode(cell, buffer, 1);
        assertThat(codec.decode(buffer, 0, 1, cell)).isEqualTo(1);
        assertThat(cell).hasToString("{ code 9 }");
        assertThat(buffer.position()).isEqualTo(1);
        codec.decode(buffer, cell);
        assertThat(cell).hasToString("{ code 2 }");
        assertThat(codec.tryDecode(buffer, cell)).isFalse();
        assertThat(buffer.position()).isEqualTo(2);
    }

    @Test
    void aFailedDecodeEmptiesItsTargetAndSaysWhy() {
        UperMessage report = Wire.uper().create("Report");
        assertThat(codec.tryDecode(bitString("001 x07 10 0001 1010").toByteArray(), report))
                .isFalse();
        assertThat(report).hasToString("{}");
        DecodeException error = codec.lastError();
        assertThat(error.getPath()).isEqualTo("cells[1].code");
        assertThat(error.getBitOffset()).isEqualTo(17);
        assertThat(error.getReason()).isEqualTo("the value 10 is outside 0..9");
        assertThat(error.getProtocolCause()).isEmpty();
        codec.decode(new byte[2], report);
        assertThatIllegalStateException().isThrownBy(codec::lastError);
    }

    @Test
    void aFailedEncodeWritesNothing() {
        byte[] array = {1, 2};
        UperMessage report = Wire.uper().create("Report");
        assertThatThrownBy(() -> codec.encode(report, array, 0))
                .hasMessage("Report.id at bit 0: a mandatory member is not set");
        put(report, "id", 255);
        assertThatThrownBy(() -> codec.encode(report, array, 1)).hasMessageEndingWith("room for 1");
        assertThat(array).containsExactly(1, 2);
        assertThat(Wire.ber().decodeError("Report", "3000").getPath()).isEqualTo("id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"octets", "bits"})
    void aContainerHoldsAnEncoding(String member) {
        @SuppressWarnings("unchecked") // both members contain a Cell
        Container<UperMessage> container = (Container<UperMessage>) child(Samples.create("Wrapped"), member);
        assertThat(codec.encode(cell, container)).isEqualTo(1);
        assertThat(container).isIn(octets("90"), bitString("x90"));
        assertThat(codec.decode(container)).isEqualTo(cell).isSameAs(codec.decode(container));
    }
}
