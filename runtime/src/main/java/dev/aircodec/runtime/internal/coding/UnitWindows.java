package dev.aircodec.runtime.internal.coding;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import dev.aircodec.runtime.internal.gsm.GsmWriter;

/**
 * Reads and writes windows whose length counts units such as digits or septets, and which are filled to whole octets.
 * The coding that ends one says how much is fill. If it keeps its bits, the length stands before them.
 */
public final class UnitWindows {
    private static final int MAX_UNIT = 64;
    private static final String BAD_UNIT = "the unit comes to %d bits";

    private UnitWindows() {}

    /** Notes the window's start in a register. A length that is more than is allowed takes what there is. */
    public static int enter(GsmReader in, int start, long length, long unit, int most, String name) {
        if (unit < 1 || unit > MAX_UNIT) {
            throw in.fail(BAD_UNIT, unit);
        }
        long bits = length * unit + 7 & ~7;
        FieldReader.of(in).units.forget();
        in.variables().set(start, in.position());
        return in.enterWindow(Units.exceeds(length, unit, most) ? Math.min(bits, in.remaining() & ~7) : bits, name);
    }

    public static void leave(GsmReader in, int outer, int start, long length, long unit, int most, String name) {
        in.leaveWindow(outer, name);
        Units units = FieldReader.of(in).units;
        units.start = (int) in.variable(start, name);
        units.unit = (int) unit;
        units.most = most;
        units.length = length;
        if (!units.kept && !units.isUsual(in.position())) {
            throw in.fail(name, units.start, "the length cannot be %d", length, "");
        }
        units.forget();
    }

    public static void open(GsmReader in, long start, long length, int lengthWidth, long unit, int most) {
        Units units = FieldReader.of(in).units;
        units.forget();
        units.open((int) start, lengthWidth, (int) unit, most);
        units.length = length;
    }

    public static boolean wasUnusual(GsmReader in) {
        return FieldReader.wasUnusual(in) || !FieldReader.of(in).units.isUsual(in.position());
    }

    public static void keepBits(GsmReader in, BitString target) {
        FieldReader field = FieldReader.of(in);
        field.units.kept = true;
        field.keep(target.setLong(field.units.length, field.units.lengthWidth), field.units.lengthWidth);
    }

    public static void close(GsmReader in) {
        FieldReader.of(in).units.open = false;
    }

    /** Returns the window's start, and notes it in a register. */
    public static int enter(GsmWriter out, int start, long unit, String name) {
        if (unit < 1 || unit > MAX_UNIT) {
            throw out.fail("", BAD_UNIT, unit, "");
        }
        FieldWriter.of(out).units.forget();
        out.variables().set(start, out.position());
        return out.enterWindow(0, name);
    }

    /** Fills in the length, whose bits were left at a position. */
    public static void leave(GsmWriter out, int start, long at, int lengthWidth, long unit, int most, String name) {
        int bits = out.position() - start;
        out.leaveWindow(start, null, bits, "");
        Units units = FieldWriter.of(out).units;
        long length = units.length;
        if (length < 0) {
            length = (bits - units.fill) / unit;
            long room = Math.min((1L << lengthWidth) - 1, most < 0 ? Long.MAX_VALUE : 8L * most / unit);
            if (length > room) {
                throw out.outside(
                        "",
                        "this is too long: it takes %d units of %d bits, and there is room for %d",
                        length,
                        unit,
                        room);
            }
            if (bits % 8 != 0 || bits - length * unit >= 8) {
                throw out.fail("", "'%4$s' cannot count %1$d bits", bits, name);
            }
        }
        units.forget();
        out.patch((int) at, length, lengthWidth);
    }

    public static void open(GsmWriter out, long start, int lengthWidth, long unit, int most) {
        FieldWriter.of(out).units.open((int) start, lengthWidth, (int) unit, most);
    }

    public static void close(GsmWriter out) {
        FieldWriter.of(out).units.open = false;
    }
}
