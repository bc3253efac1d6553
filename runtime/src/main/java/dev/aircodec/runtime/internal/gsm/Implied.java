package dev.aircodec.runtime.internal.gsm;

/**
 * The numbers that an encoder fills in when it comes to what they announce. Each has two variables: its value, and a
 * note. A writer's note is the number's position. A reader's has the bits that members account for, and above them a
 * count of its backtracks, since those may have dropped the members.
 */
public final class Implied {
    private static final int BITS = 16;
    private static final int MASK = (1 << BITS) - 1;

    private Implied() {}

    public static void take(GsmReader in, int value, int note, long bits) {
        in.variables().set(value, bits);
        in.variables().set(note, 0);
    }

    /** Notes bits that an encoder would set again. */
    public static void explain(GsmReader in, int note, int bits) {
        in.variables().set(note, epoch(in) << BITS | explained(in, note) | bits);
    }

    public static long unexplained(GsmReader in, int value, int note) {
        long bits = in.variable(value, "");
        return bits == 0 ? 0 : bits & ~explained(in, note);
    }

    /** Notes a number that starts so many bits ahead, and returns the bits that it has so far. */
    public static long leave(GsmWriter out, int value, int note, long bits, int ahead) {
        out.variables().set(value, bits);
        out.variables().set(note, (long) out.position() + ahead);
        return bits;
    }

    /** Gives the bits of a mask a value. */
    public static void announce(GsmWriter out, int value, int note, int width, int mask, int bits, String name) {
        long before = out.variable(value, name);
        if ((before & mask) == 0) {
            out.patch((int) out.variable(note, name), bits, width);
            out.variables().set(value, before | bits);
        } else if ((before & mask) != bits) {
            throw out.fail("", "members are set that need different values of '%4$s'", 0, name);
        }
    }

    private static int explained(GsmReader in, int note) {
        int noted = (int) in.variable(note, "");
        return noted >>> BITS == epoch(in) ? noted & MASK : 0;
    }

    private static int epoch(GsmReader in) {
        return in.rereadsLeft & MASK;
    }
}
