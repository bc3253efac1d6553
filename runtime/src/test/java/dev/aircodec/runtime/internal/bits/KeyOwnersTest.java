package dev.aircodec.runtime.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aircodec.runtime.BareRecord;
import dev.aircodec.runtime.Message;
import org.junit.jupiter.api.Test;

class KeyOwnersTest {
    @Test
    void countsLevelsFromTheInnermost() {
        KeyOwners owners = new KeyOwners();
        Message outer = new BareRecord();
        Message inner = new BareRecord();
        owners.push(outer);
        owners.push(inner);
        assertThat(owners.above(1)).isSameAs(inner);
        assertThat(owners.above(2)).isSameAs(outer);
        owners.pop();
        assertThat(owners.above(1)).isSameAs(outer);
    }
}
