package dev.aircodec.runtime.internal.gsm;

import dev.aircodec.runtime.Message;
import dev.aircodec.runtime.OctetString;
import dev.aircodec.runtime.internal.bits.ByteStorage;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.bits.Words;
import org.jspecify.annotations.Nullable;

/** Reads the forms of TS 24.007: the bits of CSN.1, and the headers and IEs of layer 3. */
public final class GsmReader extends GsmWindowReader {
    /** The cause "message type non-existent or not implemented". */
    private static final int UNKNOWN_MESSAGE = 97;

    private final Variables variables = new Variables(fault());

    private @Nullable Object attachment;
    private int iesEnd;

    /** Where the last IE ended that its window had cut short, or -1. */
    private int cutIeEnd;

    public GsmReader() {}

    @Override
    public void beginMessage() {
        super.beginMessage();
        variables.clear();
        cutIeEnd = -1;
    }

    public Variables variables() {
        return variables;
    }

    public long variable(int register, String name) {
        return variables.get(register, name, position);
    }

    /** Returns the position as if the missing bits of a truncated component had been there. */
    public int completedPosition() {
        return position + overrun;
    }

    /** Returns 1 to 56 bits that were read, with those that stood in for the missing ones. */
    public long completedBits(int at, int width) {
        int missing = Math.min(at + width - position, width);
        long real = missing == width ? 0 : Words.get(data, at >>> 3) << (at & 7) >>> -width;
        return missing <= 0
                ? real
                : real >>> missing << missing | Fill.bits(state & MISSING, -1, at + width - missing, missing);
    }

    public boolean readHigh(String name) {
        // The padding, 00101011, is turned round here so that its first bit is the lowest.
        boolean lowIsOne = (0xd4 >>> (position + overrun & 7) & 1) != 0;
        return readBoolean(name) != lowIsOne;
    }

    /** Reads bits. Those of the mask come as 0 for L and 1 for H. */
    public long readRelative(int width, long mask, String name) {
        long low = Fill.low(position + overrun, width) & mask;
        return read(width, name) ^ low;
    }

    /** Tells whether the next bits, as far as a mask has them, are a value. */
    public boolean sees(int width, long mask, long value) {
        return (peek(width) & (mask | Long.MIN_VALUE)) == value;
    }

    /** The same with some bits given as 0 for L and 1 for H. */
    public boolean sees(int width, long mask, long value, long relative) {
        return sees(width, mask, value ^ Fill.low(position + overrun, width) & relative);
    }

    /** Checks bits that must have one value, which is also given as the spec writes it. */
    public void expect(long bits, long value, int back, String name, String written) {
        if (bits != value) {
            throw fail(name, position + overrun - back, "the bits must be %4$s", 0, written);
        }
    }

    /** Checks a number that started so many bits ago. */
    public void checkRange(long value, long min, long max, int back, String name) {
        if (value < min || value > max) {
            throw fault().set(
                            name,
                            position - back,
                            min == max ? "the value %d is outside %d" : Fault.VALUE_RANGE,
                            value,
                            min,
                            max);
        }
    }

    /** Reads a number whose width other fields give. */
    public long readNumber(long width, String name) {
        return readWide(count(width, name), name);
    }

    public void readString(ByteStorage target, long width, String name) {
        readInto(target, 0, count(width, name), name);
    }

    /** Reads the rest of the window, as far as it is whole units. */
    public void readRest(ByteStorage target, int unit, String name) {
        readInto(target, 0, remaining() - remaining() % unit, name);
        state |= ENDED;
    }

    /** Checks a count that other fields give. */
    public int count(long count, String name) {
        if (count < 0 || count > MAX_BITS) {
            throw fail(name, position, "the length or count comes to %d", count, "");
        }
        return (int) count;
    }

    public Fault noAlternative() {
        return hasMore() ? fail("no alternative starts with these bits", 0) : truncated(1, "");
    }

    public Fault fail(String reason, long number) {
        return fail("", position, reason, number, "");
    }

    /** Fails at a definition that is faulty or missing, which no error branch may hide. */
    @SuppressWarnings("DoNotCallSuggester") // generated code goes on after the call, which a throw would not let it
    public void undefined(String reason) {
        throw fail("", position, "%4$s", 0, reason).asFinal();
    }

    /** Returns what the codings keep with this stream, which it need not know. */
    public @Nullable Object attachment() {
        return attachment;
    }

    public <A> A attach(A state) {
        attachment = state;
        return state;
    }

    /** Has the optional IEs end where an L2 pseudo length says. */
    public void endIesAfter(int octets) {
        iesEnd = position + 8 * octets;
    }

    public boolean hasMoreIes(boolean counted) {
        return position + 8 <= limit && (!counted || position < iesEnd);
    }

    public void takeErrorBranch(String label) {
        errorBranch = label;
        errorBranchAt = position;
    }

    /** Returns what is thrown to leave out all that follows an error branch in its window. */
    public Fault stop() {
        return fail("", 0).asStop();
    }

    public void resumeAfterErrorBranch(Fault fault) {
        if (!fault.isStop()) {
            throw fault;
        }
    }

    /** Returns the next octet, which need not be there whole. */
    public int peekOctet() {
        return (position & 7) == 0
                ? data[position >>> 3] & 0xff
                : (int) (Words.get(data, position >>> 3) << (position & 7) >>> 56);
    }

    /** Passes an IEI, which {@link #hasMoreIes} has shown to be there. */
    public void skipIei(int width) {
        position += width;
    }

    /**
     * Returns a protocol discriminator times 256 plus the message type (TS 24.007 11.2.3). The last two arguments have a
     * bit for each protocol that has a transaction identifier, and for each that has a send sequence number.
     */
    public int peekMessageType(int offset, int transactions, int sequenced) {
        require(offset + 16, "");
        long header = Words.get(data, (position + offset) >>> 3) << ((position + offset) & 7);
        int discriminator = (int) (header >>> 56) & 15;
        int type = (int) (header >>> 48);
        if ((header >>> 60 & 7) == 7 && (transactions >>> discriminator & 1) != 0) {
            require(offset + 24, "");
            type = (int) (header >>> 40);
        }
        return discriminator << 8 | type & ((sequenced >>> discriminator & 1) != 0 ? 0x3f : 0xff);
    }

    /** Returns the message type of a protocol that has no discriminator. */
    public int peekMessageType(int mask) {
        require(8, "");
        return peekOctet() & mask;
    }

    public Fault unknownMessage(int offset, int key, boolean discriminated) {
        String reason = discriminated
                ? "protocol %d has no message of type 0x%02x here"
                : "there is no message of type 0x%2$02x";
        return fault().set("", position + offset, reason, key >>> 8, key & 0xff, 0)
                .withProtocolCause(UNKNOWN_MESSAGE);
    }

    /** Returns up to 31 bits from an offset on, which are known to be there. */
    public int peekField(int offset, int width) {
        return (int) (Words.get(data, (position + offset) >>> 3) << ((position + offset) & 7) >>> -width);
    }

    /** Takes the widths of the shortest and the longest header. A message that is too short to have a type gets no answer. */
    public Fault unknownHeader(int least, int most) {
        if (remaining() < least) {
            return truncated(least, "");
        }
        int width = Math.min(Math.min(most + 7 & ~7, Words.STEP), remaining());
        return fail("no message here starts with 0x%02x", peek(width)).withProtocolCause(UNKNOWN_MESSAGE);
    }

    /** Keeps an IE undecoded, or as much of it as there is. The length is as {@link IeTable#lengthOf} gives it. */
    public void readWholeIe(Message owner, int length, String problem, OctetString target) {
        long octets = length > 0 ? length : length == IeTable.TLV ? 2 + (peek(16) & 0xff) : 3 + (peek(24) & 0xffff);
        require(8, "");
        int width = (int) Math.min(8 * octets, remaining() & ~7);
        readInto(target, 0, width, "");
        markImplied(owner, problem, width, width);
        if (width < 8 * octets) {
            cutIeEnd = position;
        }
    }

    /** Tells whether what was just read ends with an IE that is cut short. */
    public boolean endsInsideAnIe() {
        return cutIeEnd == position;
    }
}
