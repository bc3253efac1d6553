package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import java.util.Arrays;

/** The values that {@code val()} and its kin refer to. Each is stamped, so that none outlives its message. */
public final class Variables {
    private final Fault fault;
    private long[] values = new long[64];
    private long stamp;

    Variables(Fault fault) {
        this.fault = fault;
    }

    public void set(int register, long value) {
        if (register >= values.length) {
            values = Arrays.copyOf(values, 2 * register);
        }
        long kept = value == (int) value ? value : value < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
        values[register] = stamp | kept & 0xffff_ffffL;
    }

    long get(int register, String name, int position) {
        if (register >= values.length || (values[register] ^ stamp) >>> Integer.SIZE != 0) {
            throw fault.set("", position, "this depends on '%4$s', which has not come before it", 0, 0, 0)
                    .detail(name);
        }
        return (int) values[register];
    }

    void clear() {
        stamp += 1L << Integer.SIZE;
        if (stamp == 0) {
            Arrays.fill(values, 0);
            stamp = 1L << Integer.SIZE;
        }
    }

    /** Looks a function up in its table, whose last value goes on for ever. */
    public static long lookUp(long[] table, long index) {
        return table[(int) Math.max(0, Math.min(index, table.length - 1L))];
    }

    public static long ones(long value) {
        return Long.bitCount(value);
    }

    /** Returns the last bits of a string as a number. */
    public static long valueOf(ByteStorage bits) {
        int width = Math.min(Storage.bits(bits), Integer.SIZE - 1);
        int from = Storage.bits(bits) - width;
        return width == 0 ? 0 : Words.get(Storage.array(bits), from >>> 3) << (from & 7) >>> -width;
    }
}
