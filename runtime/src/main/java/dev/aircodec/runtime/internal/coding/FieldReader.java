package dev.aircodec.runtime.internal.coding;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.FieldOffsets;
import dev.aircodec.runtime.Limits;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingInput;
import dev.aircodec.runtime.coding.NumberValue;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Storage;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Has codings read the fields of one {@link GsmReader}. Generated code calls the static methods. */
public final class FieldReader implements CodingInput {
    final Units units = new Units();

    private final GsmReader in;
    private final Workspaces workspaces = new Workspaces();
    private final NumberValue number = new NumberValue();
    private int start;
    private boolean unusual;
    private long given;

    private FieldReader(GsmReader in) {
        this.in = in;
    }

    /** Reads a field. This is short so that the JIT inlines it, and then knows the coding's class. */
    public static <T> void decode(GsmReader in, Coding<? super T> coding, T target, String name) {
        try {
            coding.decode(begin(in), target);
        } catch (Fault fault) {
            throw fault.within(name);
        }
    }

    public static long decode(GsmReader in, Coding<NumberValue> coding, String name) {
        NumberValue number = of(in).number;
        decode(in, coding, number, name);
        return number.get();
    }

    /** Tells whether the last field came in other bits than its coding would write. */
    public static boolean wasUnusual(GsmReader in) {
        return of(in).unusual;
    }

    /** Copies the bits of the last field. */
    public static void keepBits(GsmReader in, BitString target) {
        of(in).keep(target, 0);
    }

    /** Tells the next coding a number. */
    public static void give(GsmReader in, long number) {
        of(in).given = number;
    }

    /** Copies the bits of the last field after so many bits of a string. */
    void keep(BitString target, int after) {
        int width = in.position() - start;
        in.seek(start);
        in.readInto(target, after, width, "");
    }

    @Override
    public long given() {
        return given;
    }

    @Override
    public int fillBefore() {
        return units.fillBefore(start);
    }

    @Override
    public int fillAfter() {
        units.asked |= units.open;
        return units.open ? (int) Math.max(0, units.slack(in.position() + in.remaining())) : 0;
    }

    @Override
    public long read(int width) {
        return width > 0 && width <= Words.STEP
                ? in.readAny(width)
                : in.readWide(Objects.checkIndex(width, Long.SIZE + 1), "");
    }

    @Override
    public void read(int octets, OctetString target) {
        in.readInto(target, Storage.bits(target), in.count(8L * octets, ""), "");
    }

    @Override
    public int remaining() {
        return in.remaining();
    }

    @Override
    public int position() {
        return in.completedPosition();
    }

    @Override
    public long lookBack(int back, int width) {
        Objects.checkIndex(width - 1, Math.min(back, Words.STEP));
        int at = in.completedPosition() - back;
        return at < 0 ? -1 : in.completedBits(at, width);
    }

    @Override
    public void markUnusual() {
        unusual = true;
    }

    @Override
    public RuntimeException fail(Object reason) {
        return in.fail("", start, "%4$s", 0, reason);
    }

    @Override
    public RuntimeException fail(String format, long number) {
        return in.fail("", start, format, number, "");
    }

    @Override
    public <W> W workspace(Supplier<W> maker) {
        return workspaces.get(maker);
    }

    @Override
    public Limits limits() {
        return in.limits();
    }

    @Override
    public @Nullable FieldOffsets offsets() {
        return in.offsets();
    }

    private static FieldReader begin(GsmReader in) {
        FieldReader field = of(in);
        field.start = in.position();
        field.unusual = false;
        return field;
    }

    static FieldReader of(GsmReader in) {
        return in.attachment() instanceof FieldReader field ? field : in.attach(new FieldReader(in));
    }
}
