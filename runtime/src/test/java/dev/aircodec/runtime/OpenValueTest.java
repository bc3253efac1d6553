package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OpenValueTest {
    @Test
    void theKeySelectsTheType() {
        assertThat(Wire.uper().relay("Field", "01 0190")).hasToString("{ id 1, value Cell : { code 9 } }");
        assertThat(Wire.aper().relay("Field", "02 0100")).hasToString("{ id 2, value Cells : {} }");
        assertThat(Wire.ber().relay("Field", "3007 800102 a102 3000")).hasToString("{ id 2, value Cells : {} }");
    }

    @Test
    void anUnknownKeyKeepsTheEncoding() {
        OpenValue value = (OpenValue) child(Wire.uper().relay("Field", "09 01ab"), "value");
        assertThat(value.getUnknownAlternative()).isEqualTo(octets("ab"));
    }

    @Test
    void aValueMustAgreeWithItsKey() {
        Message field = put(put(Samples.create("Field"), "id", 2), "value/Cell/code", 9);
        assertThat(Wire.uper().encodeError(field)).hasMessageEndingWith("'Cell', which its key does not select");
        OpenValue value = (OpenValue) child(field, "value");
        value.setKeyFor(0, field);
        Wire.uper().encodes(field, "01 0190");
        assertThat(value.nextWithKeyOf(0)).isEqualTo(2);
        assertThat(value.holdsLaterTypeOfKey()).isFalse();
    }

    @Test
    void aKeyMayBeAStringInAnotherMember() {
        Message named = put(Samples.create("Named"), "value/Cell/code", 9);
        OpenValue value = (OpenValue) child(named, "value");
        assertThat(value.keyLevel()).isZero();
        assertThat(value.hasKey(named)).isFalse();
        assertThat(value.alternativeFor(named)).isEqualTo(1);
        value.setKeyFor(0, named);
        assertThat(value.hasKey(named)).isTrue();
        Wire.uper().codes(named, "012a 0190");
    }
}
