package dev.aircodec.runtime.internal.gsm;

/** The patterns of padding, as generated code names them. */
public final class Fill {
    /** Spare bits. */
    public static final int ZEROS = 1;
    /** Spare padding: the bits of 0x2b that lie at each position. */
    public static final int L = 2;
    /** The padding bits of TS 44.060. */
    public static final int ZERO_THEN_L = 3;

    private Fill() {}

    /** Returns 1 to 56 bits of spare padding from a position on. */
    static long low(int position, int width) {
        return 0x2b2b_2b2b_2b2b_2b2bL << (position & 7) >>> -width;
    }

    /** Returns 1 to 56 bits of padding that began at {@code start}. */
    static long bits(int fill, int start, int position, int width) {
        long bits = fill == ZEROS ? 0 : low(position, width);
        return fill == ZERO_THEN_L && position == start ? bits & ~(1L << (width - 1)) : bits;
    }
}
