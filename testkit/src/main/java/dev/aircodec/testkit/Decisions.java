package dev.aircodec.testkit;

import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The numbers from which a message is built, each under the path of what it decides. Zero always gives the simplest
 * value, so any of them can be lowered or left out and the rest still make a valid message: that is how one shrinks.
 */
final class Decisions {
    private final SortedMap<String, BigInteger> taken = new TreeMap<>();
    private final Map<String, BigInteger> given;
    private final @Nullable Random random;

    private Decisions(Map<String, BigInteger> given, @Nullable Random random) {
        this.given = given;
        this.random = random;
    }

    static Decisions drawnFrom(Random random) {
        return new Decisions(Map.of(), random);
    }

    static Decisions replaying(Map<String, BigInteger> given) {
        return new Decisions(given, null);
    }

    /** Returns those that were not zero. */
    SortedMap<String, BigInteger> taken() {
        return taken;
    }

    /** Returns a number below a bound that only steers later draws, and so is not kept. */
    int hint(int bound) {
        return random == null ? 0 : random.nextInt(bound);
    }

    boolean flag(String path, double chance) {
        return decide(path, BigInteger.ONE, source -> source.nextDouble() < chance ? BigInteger.ONE : BigInteger.ZERO)
                        .signum()
                > 0;
    }

    /** Returns an index below a count. New ones are drawn evenly, or are all zero unless {@code free}. */
    int index(String path, int count, boolean free) {
        return decide(
                        path,
                        BigInteger.valueOf(count - 1L),
                        source -> BigInteger.valueOf(free ? source.nextInt(count) : 0))
                .intValue();
    }

    /** Returns a number up to {@code max}. New ones go up to {@code reach}, and are often at or beside an end. */
    BigInteger offset(String path, BigInteger max, BigInteger reach) {
        BigInteger top = max.min(reach);
        return decide(path, max, source -> switch (source.nextInt(8)) {
            case 0 -> BigInteger.valueOf(source.nextInt(2));
            case 1 -> top;
            case 2 -> top.subtract(BigInteger.valueOf(source.nextInt(2))).abs();
            case 3 ->
                BigInteger.ONE
                        .shiftLeft(source.nextInt(top.bitLength() + 1))
                        .subtract(BigInteger.valueOf(source.nextInt(2)))
                        .min(top);
            default -> new BigInteger(top.bitLength() + 8, source).mod(top.add(BigInteger.ONE));
        });
    }

    /** Returns some bits as a number. */
    BigInteger bits(String path, int width) {
        BigInteger ones = BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
        return offset(path, ones, ones);
    }

    private BigInteger decide(String path, BigInteger max, Function<Random, BigInteger> draw) {
        BigInteger value = (random == null ? given.getOrDefault(path, BigInteger.ZERO) : draw.apply(random)).min(max);
        if (value.signum() > 0) {
            taken.put(path, value);
        }
        return value;
    }
}
