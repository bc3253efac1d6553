package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reusable OBJECT IDENTIFIER or RELATIVE-OID. It is held as its contents octets (X.690 8.19 and 8.20). */
public final class ObjectIdentifier extends ByteStorage {
    private static final Pattern DOTTED = Pattern.compile("[0-9]++(?:\\.[0-9]++)*+");
    private static final BigInteger ARCS_PER_ROOT = BigInteger.valueOf(40);

    private final boolean relative;

    /** Makes an empty OBJECT IDENTIFIER. */
    public ObjectIdentifier() {
        this(false);
    }

    /** Makes an empty OBJECT IDENTIFIER, or RELATIVE-OID. */
    public ObjectIdentifier(boolean relative) {
        this.relative = relative;
    }

    /** Sets the value from its dotted form, such as {@code 0.4.0.0.1}. */
    public ObjectIdentifier set(CharSequence dotted) {
        if (!DOTTED.matcher(dotted).matches()) {
            throw new IllegalArgumentException("'" + dotted + "' is not numbers with dots between them");
        }
        List<BigInteger> arcs = new ArrayList<>(Arrays.stream(dotted.toString().split("\\."))
                .map(BigInteger::new)
                .toList());
        if (!relative) {
            BigInteger root = arcs.remove(0);
            int toLastRoot = root.compareTo(BigInteger.TWO);
            if (arcs.isEmpty()
                    || toLastRoot > 0
                    || (toLastRoot < 0 && arcs.get(0).compareTo(ARCS_PER_ROOT) >= 0)) {
                throw new IllegalArgumentException(
                        "'" + dotted + "' does not start with 0.0 to 0.39, 1.0 to 1.39, or 2 and another arc");
            }
            arcs.set(0, arcs.get(0).add(root.multiply(ARCS_PER_ROOT)));
        }
        clear();
        arcs.forEach(this::append);
        return this;
    }

    public ObjectIdentifier copyFrom(ObjectIdentifier source) {
        if (relative != source.relative && source.bitLength > 0) {
            return set(source.toString());
        }
        copy(source, this);
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ObjectIdentifier that && relative == that.relative && sameBits(that);
    }

    @Override
    public int hashCode() {
        return hashBits();
    }

    /** Returns the dotted form. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(".");
        BigInteger arc = BigInteger.ZERO;
        for (int i = 0; i < byteLength(); i++) {
            arc = arc.shiftLeft(7).or(BigInteger.valueOf(data[i] & 0x7f));
            if (data[i] >= 0) {
                if (!relative && text.length() == 0) {
                    BigInteger root = arc.divide(ARCS_PER_ROOT).min(BigInteger.TWO);
                    text.add(root.toString());
                    arc = arc.subtract(root.multiply(ARCS_PER_ROOT));
                }
                text.add(arc.toString());
                arc = BigInteger.ZERO;
            }
        }
        return text.toString();
    }

    private void append(BigInteger arc) {
        for (int group = Math.max(0, arc.bitLength() - 1) / 7; group >= 0; group--) {
            resize(bitLength + 8L);
            data[byteLength() - 1] = (byte) ((arc.shiftRight(7 * group).intValue() & 0x7f) | (group > 0 ? 0x80 : 0));
        }
    }
}
