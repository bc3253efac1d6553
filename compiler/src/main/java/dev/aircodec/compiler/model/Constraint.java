package dev.aircodec.compiler.model;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What is known of an integer's values, or of a string's or list's sizes.
 *
 * @param root the extension root as encodings see it; only its bounds shape them
 * @param permitted all that may be sent: less than the root after EXCEPT, more if it is extensible
 * @param extensible whether it has an extension marker
 */
public record Constraint(IntSet root, IntSet permitted, boolean extensible) {
    public static final Constraint ANY_VALUE = closed(IntSet.ALL);
    public static final Constraint ANY_SIZE = closed(IntSet.NATURAL);

    public static Constraint closed(IntSet values) {
        return new Constraint(values, values, false);
    }

    /** Returns the one value or size, if no other can ever be sent. */
    public Optional<BigInteger> fixed() {
        return root.min().filter(min -> !extensible && root.equals(IntSet.of(min)));
    }
}
