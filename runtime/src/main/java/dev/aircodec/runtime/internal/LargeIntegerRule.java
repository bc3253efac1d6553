package dev.aircodec.runtime.internal;

import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Ranges;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** How UPER encodes an INTEGER that lacks a bound, or whose bounds do not fit a {@code long} (X.691 13). */
public final class LargeIntegerRule {
    private static final String OUTSIDE = "the value is outside %4$s";

    private final Bounds root;
    private final int width;
    private final boolean extensible;
    private final Ranges permitted;
    private final Bounds[] permittedBounds;

    private record Bounds(
            @Nullable LargeInteger min, @Nullable LargeInteger max) {
        static Bounds of(Ranges.Range range) {
            return new Bounds(convert(range.min()), convert(range.max()));
        }

        boolean contains(LargeInteger value) {
            return (min == null || min.compareTo(value) <= 0) && (max == null || max.compareTo(value) >= 0);
        }

        private static @Nullable LargeInteger convert(@Nullable BigInteger bound) {
            return bound == null ? null : new LargeInteger().set(bound);
        }
    }

    /** Takes the bounds of the root and the permitted values, both as {@link Ranges#parse} reads them. */
    public LargeIntegerRule(String bounds, boolean extensible, String permitted) {
        Ranges.Range range = Ranges.parse(bounds).ranges().get(0);
        BigInteger min = range.min();
        BigInteger max = range.max();
        this.root = Bounds.of(range);
        this.width = min == null || max == null ? -1 : max.subtract(min).bitLength();
        this.extensible = extensible;
        this.permitted = Ranges.parse(permitted);
        this.permittedBounds = this.permitted.ranges().stream().map(Bounds::of).toArray(Bounds[]::new);
    }

    public void read(UperReader in, LargeInteger target, String name) {
        int start = in.position;
        boolean extended = extensible && in.readBoolean(name);
        LargeInteger min = root.min();
        if (extended || min == null) {
            in.readOctets(target, 1, UperReader.UNBOUNDED, false, name);
            TwosComplement.normalize(target);
        } else {
            readOffset(in, name);
            TwosComplement.add(min, in.scratch, target);
        }
        if (!permits(target) || !(extended || root.contains(target))) {
            throw in.fail(name, start, OUTSIDE, 0, extensible ? "the extension root" : permitted);
        }
    }

    public void write(UperWriter out, LargeInteger value, String name) {
        if (!permits(value)) {
            throw out.fail(name, "the value " + value + " is outside %4$s", 0, permitted);
        }
        boolean extended = !root.contains(value);
        if (extensible) {
            out.writeBoolean(extended);
        }
        OctetString octets = out.scratch;
        LargeInteger min = root.min();
        if (extended || min == null) {
            ByteStorage.copy(value, octets);
        } else {
            TwosComplement.subtract(value, min, octets);
            if (width >= 0) {
                for (int i = (width + 7) / 8 - 1; i >= 0; i--) {
                    out.write(TwosComplement.octet(octets, i, 0), Math.min(8, width - 8 * i));
                }
                return;
            }
            if (octets.length() > 0 && octets.get(0) == 0) {
                octets.load(octets.data, 1, octets.bitLength - 8L); // an offset has no sign
            }
        }
        out.writeOpenType(octets.length() == 0 ? octets.append((byte) 0) : octets);
    }

    private void readOffset(UperReader in, String name) {
        if (width < 0) {
            in.readOctets(in.scratch, 1, UperReader.UNBOUNDED, false, name);
            return;
        }
        in.require(width, name);
        in.scratch.clear();
        for (int i = (width + 7) / 8 - 1; i >= 0; i--) {
            in.scratch.append((byte) in.read(Math.min(8, width - 8 * i), name));
        }
    }

    private boolean permits(LargeInteger value) {
        for (Bounds bounds : permittedBounds) {
            if (bounds.contains(value)) {
                return true;
            }
        }
        return false;
    }
}
