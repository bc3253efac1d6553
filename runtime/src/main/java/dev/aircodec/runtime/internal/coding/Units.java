package dev.aircodec.runtime.internal.coding;

/** What a coding knows, and has said, of the length in units whose rest it takes. */
final class Units {
    /** Whether such a coding is running. */
    boolean open;

    int start;
    int unit;
    /** The bits that the length takes among kept ones, which are whole octets. */
    int lengthWidth;
    /** The most octets that an encoder allows, or -1. */
    int most;

    /** The length that was received. For a writer it is -1, unless kept bits are sent. */
    long length;

    /** Whether a reader's coding asked for the fill, and so answers for the length. */
    boolean asked;

    /** Whether the reader kept the length with the coding's bits. */
    boolean kept;

    /** The bits of the last octet that a writer's coding does not want counted. */
    int fill;

    static boolean exceeds(long length, long unit, int most) {
        return most >= 0 && length * unit > 8L * most;
    }

    void open(int from, int width, int bits, int octets) {
        open = true;
        start = from;
        lengthWidth = width + 7 & ~7;
        unit = bits;
        most = octets;
    }

    void forget() {
        length = -1;
        asked = false;
        kept = false;
        fill = 0;
    }

    int fillBefore(int position) {
        return open ? Math.floorMod(start - position, unit) : 0;
    }

    /** Returns how many bits up to a position the length does not count, which is negative if it counts more. */
    long slack(int end) {
        return (long) end - start - length * unit;
    }

    /** Tells whether an encoder comes to this length by itself, for a window that ends at a position. */
    boolean isUsual(int end) {
        return !exceeds(length, unit, most) && (asked || slack(end) < unit);
    }

    /** Tells whether a decoder would take this length for that of a window that ends at a position. */
    boolean mayEndAt(int end) {
        return (end - start) % 8 == 0 && slack(end) < 8 && (slack(end) >= 0 || exceeds(length, unit, most));
    }
}
