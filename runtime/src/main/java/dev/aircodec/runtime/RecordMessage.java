package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.ber.BerReader;
import dev.aircodec.runtime.internal.bits.BitWriter;
import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import dev.aircodec.runtime.internal.gsm.GsmWriter;
import java.util.List;
import java.util.NoSuchElementException;

/** A message with named members: a SEQUENCE or SET, a CSN.1 concatenation or an IE table. */
public abstract class RecordMessage extends AbstractMessage {
    /** The bit of {@link #present} that says that something unknown is held. */
    protected static final long UNKNOWN = 1L << 63;

    /** A bit for each member. A record with more members than fit here adds words of its own. */
    protected long present;

    protected RecordMessage() {}

    @Override
    public void clear() {
        present = 0;
    }

    protected long presence(int word) {
        return present;
    }

    protected void presence(int word, long bits) {
        present = bits;
    }

    protected final NoSuchElementException absent(int slot) {
        Descriptor type = descriptor();
        return new NoSuchElementException("'" + type.members().get(slot).name() + "' of " + type.name() + " is absent");
    }

    /** Puts the DEFAULT into the slot's child. A shared constant would let a caller change it for everyone. */
    protected final void loadDefault(int slot) {
        Copier.copy(descriptor().members().get(slot).defaultPart(), part(slot));
    }

    protected final boolean isDefault(int slot) {
        Member member = descriptor().members().get(slot);
        return Equality.equal(part(slot), member.defaultPart(), member.type());
    }

    /** Returns the error for the first member among the given presence bits. */
    protected final Fault missing(BitWriter out, int word, long bits) {
        return out.fail(nameOf(word, bits), UnsetMembers.REASON);
    }

    /** Readies the members of some presence bits to be sent as their fallbacks, or fails. They stay absent. */
    protected final void fallBack(GsmWriter out, int word, long bits) {
        List<Member> members = descriptor().members();
        for (int slot = 0; slot < members.size(); slot++) {
            Member member = members.get(slot);
            if (member.presenceBit() >>> 6 == word && (bits >>> member.presenceBit() & 1) != 0) {
                if (!member.hasFallback()) {
                    throw out.fail(member.name(), UnsetMembers.REASON);
                }
                empty(member);
            }
        }
    }

    protected final Fault missing(GsmReader in, int word, long bits) {
        return in.fail("a mandatory IE is missing", 0).within(nameOf(word, bits));
    }

    protected final Fault missing(BerReader in, int word, long bits) {
        return in.unexpected(nameOf(word, bits));
    }

    /** Returns the error for members that other fields rule out. */
    protected final Fault surplus(BitWriter out, int word, long bits) {
        return out.fail(nameOf(word, bits), "other fields say that this member is not sent");
    }

    @Override
    final boolean holds(int slot) {
        return isPresent(descriptor().members().get(slot).presenceBit());
    }

    final boolean isPresent(int bit) {
        return ((bit < Long.SIZE ? present : presence(bit >>> 6)) >>> bit & 1) != 0;
    }

    @Override
    final void occupy(int slot) {
        int bit = descriptor().members().get(slot).presenceBit();
        presence(bit >>> 6, presence(bit >>> 6) | 1L << bit);
    }

    final void vacate(int slot) {
        int bit = descriptor().members().get(slot).presenceBit();
        presence(bit >>> 6, presence(bit >>> 6) & ~(1L << bit));
    }

    private String nameOf(int word, long bits) {
        List<Member> members = descriptor().members();
        for (int slot = 0; slot < members.size(); slot++) {
            int bit = members.get(slot).presenceBit();
            if (bit >>> 6 == word && (bits >>> bit & 1) != 0) {
                return members.get(slot).name();
            }
        }
        throw new IllegalStateException("no member has the presence bits " + Long.toHexString(bits));
    }
}
