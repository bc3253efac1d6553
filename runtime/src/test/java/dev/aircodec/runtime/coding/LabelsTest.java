package dev.aircodec.runtime.coding;

import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.Wire;
import org.junit.jupiter.api.Test;

/** TS 23.003 9.1. */
class LabelsTest {
    private final Coded apn = new Coded("APN");

    @Test
    void eachLabelFollowsItsLength() {
        apn.codes("ab.c", "026162 0163");
        apn.codes("a".repeat(63), "3f" + "61".repeat(63));
    }

    @Test
    void oddLabelsAreKeptUntilTheValueChanges() {
        assertThat(apn.relayed("0161 00")).isEqualTo("a.");
        assertThat(apn.relayed("03 612e62")).isEqualTo("a.b");
        Wire.gsm().encodes(put(Wire.gsm().decode("APN", "03 612e62"), "Value", "a.c"), "0161 0163");
    }

    @Test
    void refusals() {
        assertThat(apn.refusalOf("a..b")).hasMessageEndingWith("not 0");
        assertThat(apn.refusalOf("a".repeat(64))).hasMessageEndingWith("not 64");
        assertThat(apn.refusalOf("\u20ac")).hasMessageContaining("U+20AC");
        assertThat(Wire.gsm().decodeError("APN", "0261").getPath()).isEqualTo("Value");
    }
}
