package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DefaultsTest {
    @Test
    void anAbsentMemberReadsAsItsDefault() {
        Message message = Samples.create("Defaults");
        assertThat(Slots.call(message, "getCells")).hasToString("{ { code 1 }, { code 2 } }");
        ((OctetString) Slots.call(message, "getData")).setHex("00");
        assertThat(Slots.call(Samples.create("Defaults"), "getData")).isEqualTo(octets("ab"));
    }

    @Test
    void aDefaultEqualsAbsenceAndIsNotSent() {
        Message message = put(Samples.create("Defaults"), "data", octets("ab"));
        assertThat(message).isEqualTo(Samples.create("Defaults")).hasSameHashCodeAs(Samples.create("Defaults"));
        Wire.uper().encodes(message, "00");
        assertThat(put(message, "data", octets("ff"))).isNotEqualTo(Samples.create("Defaults"));
        Wire.uper().codes(message, bitString("10 x01ff").toHex());
    }
}
