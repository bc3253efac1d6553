package dev.aircodec.runtime.internal.coding;

import dev.aircodec.runtime.BitString;
import dev.aircodec.runtime.EncodeException;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.coding.Coding;
import dev.aircodec.runtime.coding.CodingOutput;
import dev.aircodec.runtime.coding.NumberValue;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Words;
import dev.aircodec.runtime.internal.gsm.GsmWriter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Has codings write the fields of one {@link GsmWriter}. Generated code calls the static methods. */
public final class FieldWriter implements CodingOutput {
    private static final Supplier<KeptBits> KEPT = KeptBits::new;

    final Units units = new Units();

    private final GsmWriter out;
    private final Workspaces workspaces = new Workspaces();
    private final NumberValue number = new NumberValue();
    private long given;

    private FieldWriter(GsmWriter out) {
        this.out = out;
    }

    /**
     * Writes a field.
     *
     * @param kept the bits that the value came in, if they were unusual; they are sent while it stays the same
     * @param format the format that the user chose, which goes before those bits, or -1
     * @param width the bits that the binding says the field takes, or a negative number
     */
    public static <T> void encode(
            GsmWriter out,
            Coding<? super T> coding,
            T value,
            @Nullable BitString kept,
            int format,
            int width,
            String name) {
        FieldWriter field = of(out);
        int start = out.position();
        try {
            if (format >= 0) {
                coding.encode(field, value, format);
            } else if (kept == null || !field.resend(kept, coding, value)) {
                coding.encode(field, value);
            }
        } catch (Fault fault) {
            throw fault.within(name);
        } catch (EncodeException inner) {
            throw field.failInside(inner).within(name);
        }
        if (width >= 0 && out.position() - start != width) {
            throw out.outside(
                    name, "the coding wrote %d bits, and its binding says %d", out.position() - start, width, 0);
        }
    }

    /** Returns a number in the form that a coding takes. */
    public static NumberValue number(GsmWriter out, long value) {
        NumberValue number = of(out).number;
        number.set(value);
        return number;
    }

    /** Tells the next coding a number. */
    public static void give(GsmWriter out, long number) {
        of(out).given = number;
    }

    @Override
    public long given() {
        return given;
    }

    @Override
    public int fillBefore() {
        return units.fillBefore(out.position());
    }

    @Override
    public void markFill(int bits) {
        Objects.checkIndex(bits, Byte.SIZE);
        if (units.open) {
            units.fill = bits;
        }
    }

    @Override
    public void write(long value, int width) {
        out.writeWide(
                Objects.checkIndex(width, Long.SIZE + 1) == Long.SIZE ? value : out.bits(value, width, 0, ""), width);
    }

    @Override
    public void write(OctetString octets) {
        out.writeString(octets);
    }

    @Override
    public void write(BitString bits) {
        out.writeString(bits);
    }

    @Override
    public int position() {
        return out.position();
    }

    @Override
    public void writeBack(int back, long value, int width) {
        Objects.checkIndex(width - 1, Math.min(back, Words.STEP));
        if (back > out.position()) {
            throw out.fail("", "the bits that this field shares must come before it");
        }
        out.patch(out.position() - back, out.bits(value, width, 0, ""), width);
    }

    @Override
    public RuntimeException fail(Object reason) {
        return out.fail("", "%4$s", 0, reason);
    }

    @Override
    public RuntimeException fail(String format, long number) {
        return out.fail("", format, number, "");
    }

    @Override
    public <W> W workspace(Supplier<W> maker) {
        return workspaces.get(maker);
    }

    /** Sends the bits that a value came in, and tells whether they still stand for it. */
    private <T> boolean resend(BitString kept, Coding<? super T> coding, T value) {
        KeptBits earlier = workspace(KEPT);
        if (!earlier.mean(kept, coding, value, given, units, out.position())) {
            return false;
        }
        if (units.open) {
            units.length = earlier.length();
            out.writeFrom(kept, units.lengthWidth, kept.length());
        } else {
            coding.resend(this, kept);
        }
        return true;
    }

    /** Carries on the error of a codec that a coding called. */
    private Fault failInside(EncodeException inner) {
        return out.fail(inner.getPath(), "%4$s", 0, inner.getReason());
    }

    static FieldWriter of(GsmWriter out) {
        return out.attachment() instanceof FieldWriter field ? field : out.attach(new FieldWriter(out));
    }
}
