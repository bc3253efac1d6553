package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Slots.child;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FieldOffsetsTest {
    private final FieldOffsets offsets = new FieldOffsets();

    @Test
    void saysWhereMembersLay() {
        Wire<UperMessage> uper = Wire.uper();
        uper.codec().recordOffsets(offsets);
        Message report = uper.decode("Report", bitString("001 x07 10 0001 0010").toHex());
        assertThat(offsets.of(report, 0)).contains(new FieldOffsets.Span(3, 8));
        assertThat(offsets.of(report, 1)).isEmpty();
        assertThat(offsets.of(report, 3)).contains(new FieldOffsets.Span(11, 10));
        assertThat(offsets.startOf((Message) child(report, "cells/1"))).hasValue(17);
    }

    @Test
    void aCountIsImplied() {
        Wire<GsmMessage> gsm = Wire.gsm();
        gsm.codec().recordOffsets(offsets);
        assertThat(offsets.impliedIn(gsm.decode("Counted", "4a")))
                .containsExactly(new FieldOffsets.Implied("Count", new FieldOffsets.Span(0, 2), bitString("01")));
    }

    @Test
    void anInnerValueCountsFromTheStartOfTheMessage() {
        Wire<GsmMessage> gsm = Wire.gsm();
        gsm.codec().recordOffsets(offsets);
        assertThat(offsets.of((Message) child(gsm.decode("Packed", "01 90"), "Value"), 0))
                .contains(new FieldOffsets.Span(8, 4));
    }

    @Test
    void aPartialMessageHasWhatWasReadAndNothingOlder() {
        UperCodec codec = new UperCodec();
        codec.recordOffsets(offsets.keepPartialMessage());
        UperMessage report =
                Wire.uper().decode("Report", bitString("101 x09 111 11 x333").toHex());
        assertThat(codec.tryDecode(bitString("001 x07 11 x1f1").toByteArray(), report))
                .isFalse();
        assertThat(report).hasToString("{ id 7, cells { { code 1 }, {} } }");
    }
}
