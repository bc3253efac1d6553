package dev.aircodec.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An optional IE that did not come as its message's table says, which does not fail the message (TS 24.008 8.6, 8.7). */
public final class IrregularIe {
    /** What was wrong with it. */
    public enum Problem {
        /** The table has no such IEI. */
        UNKNOWN,
        /** It came more often than the table allows. The member holds the first. */
        REPEATED,
        /** It came after an IE that it should precede. The member holds its value, so it has no octets here. */
        OUT_OF_ORDER,
        /** Its contents could not be decoded, and the member is absent. */
        MALFORMED
    }

    private final OctetString octets = new OctetString();
    private Problem problem = Problem.UNKNOWN;
    private int slot;
    private int after;

    IrregularIe() {}

    public Problem getProblem() {
        return problem;
    }

    /** Returns the {@link Member#slot} of the member that has this IEI, or -1. */
    public int getSlot() {
        return slot;
    }

    /** Returns the slot of the last regular IE with an IEI before this one, or -1. */
    public int getAfter() {
        return after;
    }

    /** Returns the whole IE, from its IEI on. */
    public OctetString getOctets() {
        return octets;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IrregularIe that
                && problem == that.problem
                && slot == that.slot
                && after == that.after
                && octets.equals(that.octets);
    }

    @Override
    public int hashCode() {
        return 31 * octets.hashCode() + slot;
    }

    @Override
    public String toString() {
        return problem.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-ie " + octets;
    }

    IrregularIe reset(Problem newProblem, int newSlot, int newAfter) {
        problem = newProblem;
        slot = newSlot;
        after = newAfter;
        octets.clear();
        return this;
    }
}
