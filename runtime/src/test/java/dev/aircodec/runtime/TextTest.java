package dev.aircodec.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TextTest {
    @Property(tries = 100)
    void behavesAsAString(@ForAll String model) {
        Text text = new Text().set("stale").set(model);
        assertThat(text.toString()).isEqualTo(model);
        assertThat(text.contentEquals(model)).isTrue();
        assertThat(text.contentEquals(model + "x")).isFalse();
        assertThat(text.equals(new Text().set(model))).isTrue();
        assertThat(text.equals(new Text().set(model + "x"))).isFalse();
        assertThat(text).hasSameHashCodeAs(new Text().set(model));
    }

    @Test
    void aSupplementaryCharacterTakesTwoChars() {
        assertThat(new Text().append('a').appendCodePoint(0x1f600).subSequence(1, 3))
                .hasToString("\ud83d\ude00");
    }
}
