package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.contents.TwosComplement;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A reusable integer of any size, for an INTEGER whose constraint does not keep it within a {@code long}. */
public final class LargeInteger extends ByteStorage implements Comparable<LargeInteger> {
    /** Makes a zero. The value is held in the fewest octets of two's complement, and zero in none. */
    public LargeInteger() {}

    public LargeInteger set(long value) {
        resize(Long.SIZE);
        Words.set(data, 0, value);
        TwosComplement.normalize(this);
        return this;
    }

    public LargeInteger set(BigInteger value) {
        byte[] octets = value.toByteArray();
        load(octets, 0, 8L * octets.length);
        TwosComplement.normalize(this);
        return this;
    }

    public LargeInteger copyFrom(LargeInteger source) {
        copy(source, this);
        return this;
    }

    public boolean fitsLong() {
        return bitLength <= Long.SIZE;
    }

    /**
     * Returns the value.
     *
     * @throws ArithmeticException unless it {@link #fitsLong}
     */
    public long longValueExact() {
        if (!fitsLong()) {
            throw new ArithmeticException(this + " does not fit a long");
        }
        return bitLength == 0 ? 0 : Words.get(data, 0) >> -bitLength;
    }

    public BigInteger toBigInteger() {
        return bitLength == 0 ? BigInteger.ZERO : new BigInteger(data, 0, byteLength());
    }

    @Override
    public int compareTo(LargeInteger other) {
        return TwosComplement.compare(this, other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LargeInteger that && sameBits(that);
    }

    @Override
    public int hashCode() {
        return hashBits();
    }

    @Override
    public String toString() {
        return toBigInteger().toString();
    }
}
