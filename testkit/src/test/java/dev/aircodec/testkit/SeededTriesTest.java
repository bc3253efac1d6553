package dev.aircodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

class SeededTriesTest {
    static final class Recording {
        static final List<Long> SEEN = new ArrayList<>();

        @Property
        @AddLifecycleHook(SeededTries.class)
        boolean records(@ForAll long number) {
            return SEEN.add(number);
        }
    }

    private static List<Long> run() {
        Recording.SEEN.clear();
        PropertyRunner.run(Recording.class);
        return List.copyOf(Recording.SEEN);
    }

    @Test
    void eachRunTriesTheSameFewValues() {
        assertThat(run()).hasSize(Integer.getInteger("aircodec.tries", 50)).isEqualTo(run());
    }
}
