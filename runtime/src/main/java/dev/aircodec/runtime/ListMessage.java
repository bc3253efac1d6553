package dev.aircodec.runtime;

import dev.aircodec.runtime.internal.bits.Fault;
import dev.aircodec.runtime.internal.per.AperReader;
import dev.aircodec.runtime.internal.per.AperWriter;
import dev.aircodec.runtime.internal.per.PerReader;
import dev.aircodec.runtime.internal.per.PerWriter;
import dev.aircodec.runtime.internal.per.UperReader;
import dev.aircodec.runtime.internal.per.UperWriter;
import java.util.Objects;

/** A SEQUENCE OF or SET OF. */
public abstract class ListMessage extends AbstractMessage {
    private static final PerReader.Items<ListMessage> READ = (in, list, from, to, name) -> list.read(in, from, to);
    private static final PerWriter.Items<ListMessage> WRITE = (out, list, from, to, name) -> list.write(out, from, to);

    protected int size;

    ListMessage() {}

    public final int size() {
        return size;
    }

    public final boolean isEmpty() {
        return size == 0;
    }

    @Override
    public final void clear() {
        size = 0;
    }

    /** Removes an item and moves the later ones up. */
    public abstract void remove(int index);

    /** Reads a list of any size constraint. Generated code has its own loop for a short, closed one. */
    protected final void readPerList(PerReader in, int min, int max, boolean extensible) {
        size = in.readSized(READ, this, min, max, extensible, false, "");
    }

    protected final void writePerList(PerWriter out, int min, int max, boolean extensible) {
        out.writeSized(WRITE, this, size, min, max, extensible, false, "");
    }

    protected void readAperItem(AperReader in, int i) {
        throw new UnsupportedOperationException();
    }

    protected void writeAperItem(AperWriter out, int i) {
        throw new UnsupportedOperationException();
    }

    protected void readUperItem(UperReader in, int i) {
        throw new UnsupportedOperationException();
    }

    protected void writeUperItem(UperWriter out, int i) {
        throw new UnsupportedOperationException();
    }

    /** Makes room for so many items. */
    abstract void reserve(int count);

    @Override
    final int slotCount() {
        return size;
    }

    @Override
    final boolean holds(int slot) {
        return slot >= 0 && slot < size;
    }

    @Override
    final void occupy(int slot) {
        size = Math.max(size, Objects.checkIndex(slot, size + 1) + 1);
    }

    private void read(PerReader in, int from, int to) {
        in.checkCount(to);
        // A count is only a claim, and earns no more room than the input has octets.
        reserve(Math.min(to, from + (in.remaining() >>> 3)));
        for (int i = from; i < to; i++) {
            try {
                int start = in.position();
                if (in instanceof UperReader unaligned) {
                    readUperItem(unaligned, i);
                } else {
                    readAperItem((AperReader) in, i);
                }
                if (in.position() == start) {
                    in.spendEmptyItems(1, "");
                }
            } catch (Fault fault) {
                throw fault.within("", i);
            }
        }
    }

    private void write(PerWriter out, int from, int to) {
        for (int i = from; i < to; i++) {
            try {
                if (out instanceof UperWriter unaligned) {
                    writeUperItem(unaligned, i);
                } else {
                    writeAperItem((AperWriter) out, i);
                }
            } catch (Fault fault) {
                throw fault.within("", i);
            }
        }
    }
}
