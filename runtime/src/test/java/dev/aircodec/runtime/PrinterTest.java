package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.octets;
import static dev.aircodec.runtime.Slots.child;
import static dev.aircodec.runtime.Slots.put;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrinterTest {
    @Test
    void printsEachKindInValueNotation() {
        Message kinds = Samples.create("Kinds");
        put(put(put(put(kinds, "flag", 1), "nothing", 0), "real", Double.doubleToLongBits(1.5)), "field", 5);
        put(put(put(kinds, "data", octets("0a")), "name", "a\"b"), "item", 3);
        ((LargeInteger) child(kinds, "large")).set(-9);
        ((BitString) child(kinds, "options")).set(2, true);
        ((ObjectIdentifier) child(kinds, "oid")).set("1.2");
        assertThat(kinds)
                .hasToString("{ flag TRUE, nothing NULL, real 1.5, field '0101'B, large -9, options '001'B, "
                        + "data '0A'H, name \"a\"\"b\", oid 1.2, item unknown-3 }");
    }

    @Test
    void printsWhatIsEmpty() {
        assertThat(Samples.create("Cells")).hasToString("{}");
        assertThat(Samples.create("Target")).hasToString("<empty>");
    }
}
