package dev.aircodec.runtime;

import static dev.aircodec.runtime.Bits.bitString;
import static dev.aircodec.runtime.Slots.child;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private final Wire<UperMessage> uper = Wire.uper();

    @Test
    void eachIsSetByItself() {
        Limits limits = Limits.DEFAULT
                .withMaxMessageOctets(1)
                .withMaxDepth(2)
                .withMaxListItems(3)
                .withMaxKeptBytes(4);
        assertThat(List.of(limits.maxMessageOctets(), limits.maxDepth(), limits.maxListItems(), limits.maxKeptBytes()))
                .containsExactly(1, 2, 3, 4);
        assertThatIllegalArgumentException().isThrownBy(() -> limits.withMaxDepth(0));
        assertThatIllegalArgumentException().isThrownBy(() -> limits.withMaxMessageOctets((128 << 20) + 1));
    }

    @Test
    void aDecodeFailsJustPastALimit() {
        uper.codec().setLimits(uper.codec().getLimits().withMaxMessageOctets(4).withMaxListItems(2));
        assertThat(uper.decode("Numbers", "02 0102 00")).hasToString("{ 1, 2 }");
        assertThat(uper.decodeError("Numbers", "02 0102 0000")).hasMessageEndingWith("the limit is 4");
        assertThat(uper.decodeError("Numbers", "03 010203")).hasMessageEndingWith("limit of 2 items");
        assertThat(uper.decode("Nulls", "02")).hasToString("{ NULL, NULL }");
    }

    @Test
    void aMessageLetsGoOfStoragePastItsLimit() {
        byte[] encoding = bitString("001 x00 10 x84").toByteArray();
        UperMessage report = uper.decode("Report", HexFormat.of().formatHex(encoding));
        Part cells = child(report, "cells");
        uper.codec().decode(encoding, report);
        assertThat(child(report, "cells")).isSameAs(cells);
        uper.codec().setLimits(Limits.DEFAULT.withMaxKeptBytes(1));
        uper.codec().decode(encoding, report);
        assertThat(child(report, "cells")).isNotSameAs(cells).hasToString("{ { code 8 }, { code 4 } }");
    }
}
