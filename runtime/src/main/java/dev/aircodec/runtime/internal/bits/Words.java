package dev.aircodec.runtime.internal.bits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Big-endian 64-bit access to an array. */
public final class Words {
    /** How many bits one load or store moves from any bit position. */
    public static final int STEP = 56;

    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Words() {}

    public static long get(byte[] data, int index) {
        return (long) LONG.get(data, index);
    }

    public static void set(byte[] data, int index, long word) {
        LONG.set(data, index, word);
    }

    /** Returns the number of bits that the offsets 0..span need. The span is unsigned. */
    public static int widthOf(long span) {
        return Long.SIZE - Long.numberOfLeadingZeros(span);
    }
}
