package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.gsm.GsmReader;
import dev.aircodec.runtime.internal.gsm.GsmWriter;
import dev.aircodec.runtime.internal.gsm.IeTable;

/** A message with IEs that are told apart by their IEIs (TS 24.007 11.2.4, TS 24.008 8.5 to 8.7). */
public abstract class IeRecord extends GsmRecord {
    protected IeRecord() {}

    /** Writes a member that is present as an IE. */
    protected void writeIe(GsmWriter out, int slot) {
        throw new IndexOutOfBoundsException(slot);
    }

    /**
     * Looks at an IE that has no place in the table after the slot {@code last}. Returns its slot if it is only out of
     * order, and is still to be read. Any other is kept undecoded, and the result is -1.
     */
    protected final int placeIrregularIe(GsmReader in, IeTable table, int last) {
        int iei = in.peekOctet();
        int first = table.slotAfter(iei, -1);
        int slot = first;
        while (slot >= 0 && holds(slot)) {
            slot = table.slotAfter(iei, slot);
        }
        if (first < 0 && iei < 0x10) {
            throw in.fail("the IEI 0x%02x is unknown, and requires comprehension", iei);
        }
        if (slot < 0) {
            keep(in, table, first < 0 ? IrregularIe.Problem.UNKNOWN : IrregularIe.Problem.REPEATED, first, last);
        }
        return slot;
    }

    /** Notes that an IE was read, and returns the slot of the last one that was in order. */
    protected final int afterIe(int slot, int last) {
        if (slot > last) {
            return slot;
        }
        getFrame().addIrregularIe(IrregularIe.Problem.OUT_OF_ORDER, slot, last);
        return last;
    }

    protected final void keepMalformedIe(GsmReader in, IeTable table, Fault fault, long mark, int slot, int last) {
        if (!descriptor().memberAt(slot).isOptional()) {
            throw fault;
        }
        in.backtrack(fault, mark);
        keep(in, table, IrregularIe.Problem.MALFORMED, slot, last);
    }

    /** Writes the IEs in the order of the table, and the irregular ones where they came. */
    protected final void writeIes(GsmWriter out, IeTable table) {
        int count = hasFrame() ? getFrame().irregularIeCount() : 0;
        int next = 0;
        int last = -1;
        for (int row = nextRow(table, 0); row < table.rowCount(); row = nextRow(table, row + 1)) {
            int slot = table.slotOf(row);
            if (count == 0 || !isOutOfOrder(slot)) {
                for (; next < count && getFrame().getIrregularIe(next).getAfter() < slot; next++) {
                    write(out, table, getFrame().getIrregularIe(next));
                }
                if (table.twinBefore(slot) > last) {
                    throw out.fail(
                            descriptor().memberAt(table.twinBefore(slot)).name(),
                            "this must be set, or a receiver takes the later IE with the same IEI for it");
                }
                writeIe(out, slot);
                last = slot;
            }
        }
        for (; next < count; next++) {
            write(out, table, getFrame().getIrregularIe(next));
        }
    }

    /** Returns the first row from this one on whose member is present. */
    private int nextRow(IeTable table, int from) {
        int row = from;
        while (row < table.rowCount() && !isPresent(table.presenceBitOf(row))) {
            row++;
        }
        return row;
    }

    private void keep(GsmReader in, IeTable table, IrregularIe.Problem problem, int slot, int last) {
        in.readWholeIe(
                this,
                table.lengthOf(in.peekOctet()),
                problem.name(),
                getFrame().addIrregularIe(problem, slot, last).getOctets());
    }

    private boolean isOutOfOrder(int slot) {
        for (int i = 0; i < getFrame().irregularIeCount(); i++) {
            IrregularIe ie = getFrame().getIrregularIe(i);
            if (ie.getProblem() == IrregularIe.Problem.OUT_OF_ORDER && ie.getSlot() == slot) {
                return true;
            }
        }
        return false;
    }

    private void write(GsmWriter out, IeTable table, IrregularIe ie) {
        if (ie.getProblem() != IrregularIe.Problem.OUT_OF_ORDER) {
            out.writeString(ie.getOctets());
        } else if (table.has(ie.getSlot()) && holds(ie.getSlot())) {
            writeIe(out, ie.getSlot());
        }
    }
}
