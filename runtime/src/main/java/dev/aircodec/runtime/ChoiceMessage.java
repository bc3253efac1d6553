package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.BitWriter;
import java.util.List;
import java.util.NoSuchElementException;

/** A message that holds one of several alternatives. */
public abstract class ChoiceMessage extends AbstractMessage {
    /** The slot of the alternative held, or -1. An alternative that the spec does not know lies past the slots. */
    protected int chosen = -1;

    protected ChoiceMessage() {}

    @Override
    public void clear() {
        chosen = -1;
    }

    /** Returns the index of the alternative held, root first and then additions, or -1 if none is chosen yet. */
    public final int chosenIndex() {
        return chosen;
    }

    protected final NoSuchElementException absent(int slot) {
        Descriptor type = descriptor();
        String held = chosen < 0
                ? "nothing is chosen"
                : chosen < slotCount()
                        ? "it holds '" + type.members().get(chosen).name() + "'"
                        : "it holds an unknown alternative";
        return new NoSuchElementException(
                "'" + type.members().get(slot).name() + "' of " + type.name() + " is absent: " + held);
    }

    protected final int requireChosen() {
        if (chosen < 0) {
            throw new NoSuchElementException("no alternative of " + descriptor().name() + " is chosen");
        }
        return chosen;
    }

    /** Returns the alternative to write: the one held, or else the one that is only padding. */
    protected final int chosenFor(BitWriter out) {
        return chosen >= 0 ? chosen : fallback(out);
    }

    private int fallback(BitWriter out) {
        List<Member> alternatives = descriptor().members();
        for (int slot = 0; slot < alternatives.size(); slot++) {
            if (alternatives.get(slot).hasFallback()) {
                empty(alternatives.get(slot));
                return slot;
            }
        }
        throw out.fail("", "no alternative is chosen");
    }

    @Override
    final boolean holds(int slot) {
        return chosen == slot;
    }

    @Override
    final void occupy(int slot) {
        chosen = slot;
    }
}
