package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.internal.bits.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A coding that the standards give in prose.
 *
 * @param <T> what holds the value
 */
public abstract class ValueRule<T> {
    ValueRule() {}

    /** Reads a value, and tells the reader if writing it would give other bits. */
    public abstract void read(GsmReader in, T target, String name);

    public abstract void write(GsmWriter out, T value, String name);

    /** Writes the bits that a value came in, unless it has been changed since. */
    public final void write(GsmWriter out, T value, @Nullable BitString coding, String name) {
        boolean unchanged;
        try {
            unchanged = coding != null && means(out, coding, value);
        } catch (Fault notACoding) {
            unchanged = false;
        }
        if (unchanged && coding != null) {
            resend(out, coding);
        } else {
            write(out, value, name);
        }
    }

    /** Tells whether some bits are a coding of a value. */
    boolean means(GsmWriter out, BitString coding, T value) {
        return false;
    }

    void resend(GsmWriter out, BitString coding) {
        out.writeString(coding);
    }
}
