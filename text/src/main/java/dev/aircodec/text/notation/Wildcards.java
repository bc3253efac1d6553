package dev.aircodec.text.notation;

import dev.aircodec.runtime.Message;
import java.math.BigInteger;

/** Chooses the values that a template leaves open. A key names the place, and is the same each time. */
public interface Wildcards {
    /** Returns a number from 0 to {@code max}. */
    BigInteger upTo(BigInteger max, String key);

    /** Gives an empty message any value. */
    void fill(Message message, String key);

    /** Gives a member, alternative or item any value. */
    void fill(Message owner, int slot, String key);
}
