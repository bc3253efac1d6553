package dev.aircodec.specs;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices for the generators of specs, and the labels that a spec has used so far. */
final class Dice {
    private final SplittableRandom random;
    private int labels;

    Dice(long seed) {
        this.random = new SplittableRandom(seed);
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    String oneOf(String... texts) {
        return texts[random.nextInt(texts.length)];
    }

    String several(int least, int most, String between, Supplier<String> part) {
        return Stream.generate(part).limit(between(least, most)).collect(Collectors.joining(between));
    }

    String newLabel() {
        return "F" + labels++;
    }

    /** Returns mostly a label that was just used, and now and then one that is far off or yet to come. */
    String someLabel() {
        return "F" + Math.max(0, labels - (between(0, 9) > 0 ? between(1, 2) : between(0, 5)));
    }
}
