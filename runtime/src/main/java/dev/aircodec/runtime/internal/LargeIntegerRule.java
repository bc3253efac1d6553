package dev.aircodec.runtime.internal;

import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Ranges;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** How an INTEGER is encoded that lacks a bound, or whose bounds do not fit a {@code long} (X.691 13, X.690 8.3). */
public final class LargeIntegerRule {
    private static final String OUTSIDE = "the value is outside %4$s";

    private final Bounds root;
    private final int width;
    /** The greatest offset, if that takes at most two octets. */
    private final int span;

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
        this.span = min == null || max == null ? 0 : max.subtract(min).intValue();
        this.extensible = extensible;
        this.permitted = Ranges.parse(permitted);
        this.permittedBounds = this.permitted.ranges().stream().map(Bounds::of).toArray(Bounds[]::new);
    }

    public void read(PerReader in, LargeInteger target, String name) {
        int start = in.position;
        boolean extended = extensible && in.readBoolean(name);
        LargeInteger min = root.min();
        if (extended || min == null) {
            in.readOctets(target, 1, PerReader.UNBOUNDED, false, name);
            TwosComplement.normalize(target);
        } else {
            readOffset(in, name);
            TwosComplement.add(min, in.scratch, target);
        }
        if (!permits(target) || !(extended || root.contains(target))) {
            throw in.fail(name, start, OUTSIDE, 0, extensible ? "the extension root" : permitted);
        }
    }

    public void write(PerWriter out, LargeInteger value, String name) {
        check(out, value, name);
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
                writeOffset(out, octets, name);
                return;
            }
            if (octets.length() > 0 && octets.get(0) == 0) {
                octets.load(octets.data, 1, octets.bitLength - 8L); // an offset has no sign
            }
        }
        out.writeOpenType(octets.length() == 0 ? octets.append((byte) 0) : octets);
    }

    public void read(BerReader in, LargeInteger target, String name) {
        int start = in.position;
        in.readContents(target, name);
        boolean empty = target.bitLength == 0;
        TwosComplement.normalize(target);
        if (empty || !permits(target)) {
            throw in.fail(name, start, empty ? "an integer has at least one octet" : OUTSIDE, 0, permitted);
        }
    }

    public void write(BerWriter out, int tag, LargeInteger value, String name) {
        check(out, value, name);
        if (value.bitLength == 0) {
            out.writeWhole(tag, 0, 0, 0, name);
        } else {
            out.writeContents(tag, value);
        }
    }

    private void check(BitWriter out, LargeInteger value, String name) {
        if (!permits(value)) {
            throw out.fail(name, "the value " + value + " is outside %4$s", 0, permitted);
        }
    }

    private void readOffset(PerReader in, String name) {
        in.scratch.clear();
        if (width < 0) {
            in.readOctets(in.scratch, 1, PerReader.UNBOUNDED, false, name);
        } else if (width <= 16) {
            long offset = in.readInteger(0, span, name);
            in.scratch.append((byte) (offset >>> 8)).append((byte) offset);
        } else {
            int bits = in.isAligned() ? 8 * in.readSize(1, (width + 7) / 8, name) : width;
            in.align();
            in.require(bits, name);
            for (int i = (bits + 7) / 8 - 1; i >= 0; i--) {
                in.scratch.append((byte) in.read(Math.min(8, bits - 8 * i), name));
            }
        }
    }

    private void writeOffset(PerWriter out, OctetString offset, String name) {
        if (width <= 16) {
            out.writeInteger(
                    TwosComplement.octet(offset, 1, 0) << 8 | TwosComplement.octet(offset, 0, 0), 0, span, name);
            return;
        }
        int bits = width;
        if (out.isAligned()) {
            bits = 8 * Math.max(1, offset.length() - (offset.length() > 0 && offset.get(0) == 0 ? 1 : 0));
            out.writeSize(bits / 8, 1, (width + 7) / 8, name);
            out.align();
        }
        for (int i = (bits + 7) / 8 - 1; i >= 0; i--) {
            out.write(TwosComplement.octet(offset, i, 0), Math.min(8, bits - 8 * i));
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
