package dev.aircodec.runtime.internal.per;

import dev.aircodec.runtime.LargeInteger;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.Ranges;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.contents.LargeRanges;
import dev.aircodec.runtime.internal.contents.TwosComplement;
import java.math.BigInteger;

/** How an INTEGER is encoded that lacks a bound, or whose bounds do not fit a {@code long} (X.691 13). */
public final class LargeIntegerRule {

    private final LargeRanges root;
    private final int width;
    /** The greatest offset, if that takes at most two octets. */
    private final int span;

    private final boolean extensible;
    private final LargeRanges permitted;

    /** Takes the bounds of the root and the permitted values, both as {@link Ranges#parse} reads them. */
    public LargeIntegerRule(String bounds, boolean extensible, String permitted) {
        Ranges.Range range = Ranges.parse(bounds).ranges().get(0);
        BigInteger min = range.min();
        BigInteger max = range.max();
        this.root = new LargeRanges(bounds);
        this.width = min == null || max == null ? -1 : max.subtract(min).bitLength();
        this.span = min == null || max == null ? 0 : max.subtract(min).intValue();
        this.extensible = extensible;
        this.permitted = new LargeRanges(permitted);
    }

    public void read(PerReader in, LargeInteger target, String name) {
        int start = in.position();
        boolean extended = extensible && in.readBoolean(name);
        LargeInteger min = root.min();
        if (extended || min == null) {
            in.readOctets(target, 1, PerReader.UNBOUNDED, false, name);
            TwosComplement.normalize(target);
        } else {
            readOffset(in, name);
            TwosComplement.add(min, in.scratch, target);
        }
        if (!permitted.contains(target) || !(extended || root.contains(target))) {
            throw in.fail(name, start, LargeRanges.OUTSIDE, 0, extensible ? "the extension root" : permitted);
        }
    }

    public void write(PerWriter out, LargeInteger value, String name) {
        permitted.check(out, value, name);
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
                Storage.load(octets, Storage.array(octets), 1, Storage.bits(octets) - 8L); // an offset has no sign
            }
        }
        out.writeOpenType(octets.length() == 0 ? octets.append((byte) 0) : octets);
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
}
