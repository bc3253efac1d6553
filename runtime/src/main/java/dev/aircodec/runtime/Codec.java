package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.BitReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Growth;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes and encodes messages by one set of rules. Use one codec for each thread. Once a codec and a message have seen
 * input of some shape and size, they handle more of it without allocating.
 *
 * <p>Decoding overwrites the target, and leaves it empty on failure. Encoding writes nothing on failure, and nothing
 * past the end of the encoding on success.
 *
 * @param <M> what marks the messages that were generated for these rules
 */
public abstract class Codec<M extends Message> {
    /** How much stack a level takes depends on the type and the JIT, so no limit on depth is safe for every thread. */
    private static final String TOO_DEEP = "values are nested too deep for the stack of this thread";

    private final BitReader reader;
    private final BitWriter writer;
    private @Nullable Message failed;
    private Limits limits = Limits.DEFAULT;
    private int maxKeptBytes = limits.maxKeptBytes();
    private Thread thread = Thread.currentThread();
    private long[] growth = Growth.meter();

    Codec(BitReader reader, BitWriter writer) {
        this.reader = reader;
        this.writer = writer;
    }

    /**
     * Decodes the message at the start of a range, and returns how many octets it took.
     *
     * @throws DecodeException if the range does not start with an encoding of the target's type
     */
    public final int decode(byte[] source, int offset, int length, M target) {
        return consumed(tryDecode(source, offset, length, target));
    }

    /** Decodes the message at the start of an array, and returns how many octets it took. */
    public final int decode(byte[] source, M target) {
        return decode(source, 0, source.length, target);
    }

    /** Decodes the message at an index, and returns how many octets it took. The position stays. */
    public final int decode(ByteBuffer source, int index, int length, M target) {
        return consumed(tryDecode(source, index, length, target));
    }

    /** Decodes the message at the position, moves the position past it, and returns how many octets it took. */
    public final int decode(ByteBuffer source, M target) {
        return consumed(tryDecode(source, target));
    }

    /** Returns the typed view of a CONTAINING string. The container owns it, and the next call overwrites it. */
    public final <T extends M> T decode(Container<T> source) {
        T view = source instanceof OctetContainer<T> octets ? octets.view() : ((BitContainer<T>) source).view();
        consumed(tryDecode(source, view));
        return view;
    }

    /** Decodes like {@link #decode(byte[], int, int, Message)}, but returns false for bad input. */
    public final boolean tryDecode(byte[] source, int offset, int length, M target) {
        reader.load(source, offset, length);
        return read(target);
    }

    /** Decodes like {@link #decode(byte[], Message)}, but returns false for bad input. */
    public final boolean tryDecode(byte[] source, M target) {
        return tryDecode(source, 0, source.length, target);
    }

    /** Decodes like {@link #decode(ByteBuffer, int, int, Message)}, but returns false for bad input. */
    public final boolean tryDecode(ByteBuffer source, int index, int length, M target) {
        reader.load(source, index, length);
        return read(target);
    }

    /** Decodes like {@link #decode(ByteBuffer, Message)}, but returns false for bad input and leaves the position. */
    public final boolean tryDecode(ByteBuffer source, M target) {
        boolean decoded = tryDecode(source, source.position(), source.remaining(), target);
        if (decoded) {
            source.position(source.position() + reader.octetsRead());
        }
        return decoded;
    }

    /** Decodes the contents of a CONTAINING string into the caller's message, and returns false for bad input. */
    public final <T extends M> boolean tryDecode(Container<T> source, T target) {
        reader.load((ByteStorage) source);
        return read(target);
    }

    /**
     * Says why the last {@code tryDecode} returned false. Only asking allocates.
     *
     * @throws IllegalStateException if the last decode did not fail
     */
    public final DecodeException lastError() {
        if (failed == null) {
            throw new IllegalStateException("the last decode did not fail");
        }
        return new DecodeException(failed.descriptor().name(), reader.fault());
    }

    /**
     * Encodes into a range, and returns the number of octets.
     *
     * @throws EncodeException if the message is not a valid value of its type, or does not fit
     */
    public final int encode(M message, byte[] target, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, target.length);
        int octets = write(message, length);
        System.arraycopy(writer.buffer(), 0, target, offset, octets);
        return octets;
    }

    /** Encodes from an offset on, and returns the number of octets. */
    public final int encode(M message, byte[] target, int offset) {
        return encode(message, target, offset, target.length - offset);
    }

    /** Encodes into a range, and returns the number of octets. The position stays. */
    public final int encode(M message, ByteBuffer target, int index, int length) {
        Objects.checkFromIndexSize(index, length, target.limit());
        int octets = write(message, length);
        target.put(index, writer.buffer(), 0, octets);
        return octets;
    }

    /** Encodes between an index and the limit, and returns the number of octets. The position stays. */
    public final int encode(M message, ByteBuffer target, int index) {
        return encode(message, target, index, target.limit() - index);
    }

    /** Encodes at the position, moves the position on, and returns the number of octets. */
    public final int encode(M message, ByteBuffer target) {
        int octets = encode(message, target, target.position());
        target.position(target.position() + octets);
        return octets;
    }

    /** Sets the bytes of a CONTAINING string to the encoding of a message, and returns the number of octets. */
    public final <T extends M> int encode(T contents, Container<T> target) {
        int octets = write(contents, Integer.MAX_VALUE);
        if (target instanceof OctetString string) {
            string.set(writer.buffer(), 0, octets);
        } else {
            ((BitString) target).set(writer.buffer(), 8 * octets);
        }
        return octets;
    }

    /** Encodes into a new array. */
    public final byte[] encode(M message) {
        int octets = write(message, Integer.MAX_VALUE);
        return Arrays.copyOf(writer.buffer(), octets);
    }

    /**
     * Records the bit offset and width of each decoded field, from the next decode on. This needs code that was generated
     * with {@code recordOffsets}.
     *
     * @param offsets what each decode overwrites, or null to stop recording
     */
    public final void recordOffsets(@Nullable FieldOffsets offsets) {
        reader.recordOffsets(offsets);
    }

    public final Limits getLimits() {
        return limits;
    }

    /** Sets how large and how deeply nested a message may be, from the next decode on. */
    public final void setLimits(Limits chosen) {
        limits = chosen;
        maxKeptBytes = chosen.maxKeptBytes();
        reader.setLimits(chosen);
    }

    abstract void readMessage(AbstractMessage target);

    abstract void writeMessage(AbstractMessage message);

    @SuppressWarnings("ReferenceEquality")
    private boolean read(M target) {
        AbstractMessage message = (AbstractMessage) target;
        if (message.kept > maxKeptBytes || thread != Thread.currentThread()) {
            prepare(message);
        }
        long before = growth[0];
        try {
            reader.requireLoaded();
            readMessage(message);
            failed = null;
            return true;
        } catch (Fault fault) {
            abandon(message, fault);
            return false;
        } catch (StackOverflowError tooDeep) {
            message.clear();
            reader.fail("", reader.position(), TOO_DEEP, 0, "");
            failed = message;
            return false;
        } finally {
            if (growth[0] != before) {
                message.kept = (int) Math.min(Integer.MAX_VALUE, message.kept + growth[0] - before);
            }
        }
    }

    private void prepare(AbstractMessage message) {
        thread = Thread.currentThread();
        growth = Growth.meter();
        if (message.kept > maxKeptBytes) {
            message.release();
        }
    }

    private void abandon(AbstractMessage message, Fault fault) {
        FieldOffsets offsets = reader.offsets();
        if (offsets != null && offsets.keepsPartialMessage()) {
            Salvage.keepWhatWasRead(message, fault.path(), offsets);
        } else {
            message.clear();
        }
        failed = message;
    }

    private int consumed(boolean decoded) {
        if (!decoded) {
            throw lastError();
        }
        return reader.octetsRead();
    }

    private int write(M message, int room) {
        try {
            writeMessage((AbstractMessage) message);
            return writer.octetsWritten(room);
        } catch (Fault fault) {
            throw new EncodeException(message, fault);
        } catch (StackOverflowError tooDeep) {
            throw new EncodeException(message, writer.fail("", TOO_DEEP));
        }
    }
}
