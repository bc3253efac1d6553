package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.BitWriter;
import java.util.List;

/**
 * An open type (X.681 14.2): the types of an object set, of which a key elsewhere in the message selects one. For a key
 * that the set lacks, the unknown alternative holds the encoding.
 */
public abstract class OpenValue extends ExtensibleChoice {
    protected OpenValue() {}

    /** Returns how many messages above the one that holds this value the key's path starts. */
    public final int keyLevel() {
        return descriptor().keyLevel();
    }

    /** Returns the slot that the key selects, or for an unknown or absent key, the one past them all. */
    public final int alternativeFor(Message keyOwner) {
        List<Member> alternatives = descriptor().members();
        int slot = 0;
        while (slot < alternatives.size()
                && !alternatives.get(slot).settings()[0].isSetIn((AbstractMessage) keyOwner)) {
            slot++;
        }
        return slot;
    }

    /**
     * Returns the next slot that has the same key as this one, or the one past them all. There is such a slot only in
     * BER, where a faulty object set gives one key several types and their tags tell them apart.
     */
    public final int nextWithKeyOf(int slot) {
        List<Member> alternatives = descriptor().members();
        int next = slot + 1;
        while (next < alternatives.size() && !haveOneKey(alternatives.get(slot), alternatives.get(next))) {
            next++;
        }
        return next;
    }

    /** Tells whether the alternative held is one that {@link #nextWithKeyOf} leads to. */
    public final boolean holdsLaterTypeOfKey() {
        List<Member> alternatives = descriptor().members();
        for (int slot = 0; slot < chosen && chosen < alternatives.size(); slot++) {
            if (haveOneKey(alternatives.get(slot), alternatives.get(chosen))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the key is there, so that {@link #alternativeFor} has something to go by. */
    public final boolean hasKey(Message keyOwner) {
        return descriptor().members().get(0).settings()[0].hasValueIn((AbstractMessage) keyOwner);
    }

    /** Sets the key of an alternative, and what else its object gives, such as a criticality. */
    public final void setKeyFor(int slot, Message keyOwner) {
        for (Setting setting : descriptor().members().get(slot).settings()) {
            setting.setIn((AbstractMessage) keyOwner);
        }
    }

    /** Fails unless the alternative held is the one that the key selects. An encoding may stand for any. */
    protected final void expectAlternative(BitWriter out, int selected, String name) {
        if (chosen != selected && chosen >= 0 && !hasUnknownAlternative() && !sharesKeyWith(selected)) {
            throw out.fail(
                    name,
                    "the value is '" + descriptor().members().get(chosen).name().replace("%", "%%")
                            + "', which its key does not select");
        }
    }

    private boolean sharesKeyWith(int selected) {
        List<Member> alternatives = descriptor().members();
        return selected < alternatives.size() && haveOneKey(alternatives.get(selected), alternatives.get(chosen));
    }

    private static boolean haveOneKey(Member one, Member other) {
        return one.settings()[0].isSameAs(other.settings()[0]);
    }
}
