package dev.aircodec.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Keeps the fuzz targets working, with a seeded handful of damaged inputs each. */
class TargetsTest {
    @TestFactory
    Stream<DynamicTest> damagedSeedsAreHarmless() {
        return Targets.ALL.entrySet().stream()
                .map(target -> DynamicTest.dynamicTest(target.getKey(), () -> {
                    Targets.Target made = target.getValue().get();
                    List<byte[]> seeds = made.seeds().get().toList();
                    Random random = new Random(1);
                    for (int i = 0; i < Math.max(100, 3 * seeds.size()); i++) {
                        byte[] input = seeds.get(i % seeds.size()).clone();
                        input[random.nextInt(input.length)] ^= (byte) (1 << random.nextInt(8));
                        assertThatCode(() -> made.run().accept(input)).doesNotThrowAnyException();
                    }
                }));
    }
}
