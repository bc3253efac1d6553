package dev.aircodec.runtime.internal.bits;

/** Counts, for each thread, about how many bytes message trees have gained. A codec so learns what a decode added. */
public final class Growth {
    /** What a message or string is taken to cost, apart from its arrays. */
    public static final int PART = 64;

    /** An array, so that a pooled thread does not keep this class's loader alive. */
    private static final ThreadLocal<long[]> METER = new ThreadLocal<>();

    private Growth() {}

    public static void add(long bytes) {
        meter()[0] += bytes;
    }

    public static long[] meter() {
        long[] meter = METER.get();
        if (meter == null) {
            meter = new long[1];
            METER.set(meter);
        }
        return meter;
    }
}
