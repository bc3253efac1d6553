package dev.aircodec.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AllocationTest {
    /** Keeps arrays reachable, so that the JIT cannot drop their allocation. */
    private final List<byte[]> kept = new ArrayList<>(100);

    @Test
    void measuresWhatEachRunAllocates() {
        assertThat(Allocation.whenWarm(() -> kept.add(new byte[1000]))).isBetween(1000L, 1100L);
    }

    @Test
    void forgivesWhatOnlyTheFirstRunsAllocate() {
        assertThat(Allocation.whenWarm(() -> {
                    if (kept.size() < 3) {
                        kept.add(new byte[1000]);
                    }
                }))
                .isZero();
    }
}
